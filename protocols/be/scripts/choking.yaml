id: choking
order: 3
title:
  nl: Verslikking
  fr: Étouffement
basis:
  nl: Naar de reanimatierichtlijnen van de European Resuscitation Council (2021, 2025). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de réanimation de l'European Resuscitation Council (2021, 2025). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
# Someone who is awake and gets no air is choking until shown otherwise.
offer: {any: [choking = silent or partial, {all: [breathing = absent, consciousness = alert or drowsy]}]}
# Once the patient stops responding, resuscitation takes over.
withhold: unconscious

variants:
  - id: infant
    title:
      nl: Baby onder 1 jaar
      fr: Bébé de moins de 1 an
    when: first_aid_infant
    steps:
      - phase: confirm
        say:
          nl: Heeft de baby zich verslikt? Zeg me of de baby nog luid huilt of hoest.
          fr: Le bébé a avalé de travers ? Dites-moi s'il pleure ou tousse encore fort.
        note:
          nl: "Slap en zonder reactie: meteen reanimeren. Vanaf 1 jaar: de versie voor een kind."
          fr: "Mou et sans réaction : réanimer tout de suite. Dès 1 an : la version pour enfant."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker en ga zitten. Laat de baby hoesten zolang dat krachtig lukt.
          fr: Mettez le haut-parleur et asseyez-vous. Laissez le bébé tousser tant qu'il y arrive avec force.
        note:
          nl: Ga alleen verder als de hoest zwak of stil is, of als de baby blauw wordt.
          fr: Ne poursuivez que si la toux est faible ou muette, ou si le bébé bleuit.
      - phase: prepare
        say:
          nl: Leg de baby op de buik op uw onderarm, met het hoofdje omlaag. Steun de kaak, zonder op de keel te duwen.
          fr: Couchez le bébé à plat ventre sur votre avant-bras, la tête vers le bas. Soutenez la mâchoire, sans appuyer sur la gorge.
      - phase: perform
        say:
          nl: Sla tot 5 keer stevig tussen de schouderbladen, met de hiel van uw hand. Stop als het loskomt.
          fr: Donnez jusqu'à 5 claques fermes entre les omoplates, avec le talon de la main. Arrêtez si l'objet sort.
      - phase: perform
        say:
          nl: Zit het nog vast, leg de baby dan op de rug op uw knieën, met het hoofdje omlaag. Duw tot 5 keer kort met beide duimen midden op de borst.
          fr: Si c'est encore bloqué, couchez-le sur le dos sur vos genoux, la tête vers le bas. Appuyez d'un coup sec avec les deux pouces au milieu de la poitrine, jusqu'à 5 fois.
        note:
          nl: Nooit op de buik duwen bij een baby.
          fr: Ne jamais appuyer sur le ventre d'un bébé.
      - phase: perform
        say:
          nl: "Blijf afwisselen: 5 slagen op de rug, 5 stoten. Haal alleen uit de mond wat u duidelijk ziet."
          fr: "Continuez en alternant : 5 claques dans le dos, 5 compressions. Ne retirez de la bouche que ce que vous voyez bien."
        note:
          nl: Na stoten moet een arts de patiënt zien, ook als het voorwerp eruit is.
          fr: Après des compressions, un médecin doit voir la personne, même si l'objet est sorti.
      - phase: perform
        say:
          nl: Wordt de baby slap, leg die dan op de rug op een tafel. Zeg het me meteen, dan reanimeren we.
          fr: Si le bébé devient mou, couchez-le sur le dos, sur une table. Dites-le-moi tout de suite, nous allons réanimer.
        links: [cpr]

  - id: pregnant
    title:
      nl: Zwangere vrouw
      fr: Femme enceinte
    when: given first_aid_pregnant
    steps:
      - phase: confirm
        say:
          nl: Zit er iets in de keel? Zeg me of de patiënt nog kan praten of luid hoesten.
          fr: Quelque chose bloque la gorge ? Dites-moi si la personne peut encore parler ou tousser fort.
        note:
          nl: "Geen reactie meer: meteen reanimeren."
          fr: "Plus de réaction : réanimer tout de suite."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Laat de patiënt hoesten zolang dat krachtig lukt.
          fr: Mettez le haut-parleur. Faites-la tousser tant qu'elle y arrive avec force.
        note:
          nl: "Krachtige hoest: niet slaan, blijf luisteren. Ga verder bij een zwakke of stille hoest, of als praten niet lukt."
          fr: "Toux forte : pas de claques, restez à l'écoute. Poursuivez si la toux est faible ou muette, ou si parler est impossible."
      - phase: prepare
        say:
          nl: Ga schuin achter de patiënt staan. Steun de borst met één hand en buig de patiënt voorover.
          fr: Placez-vous sur le côté, un peu derrière elle. Soutenez sa poitrine d'une main et penchez-la en avant.
      - phase: perform
        say:
          nl: Sla tot 5 keer stevig tussen de schouderbladen, met de hiel van uw hand. Stop als het loskomt.
          fr: Donnez jusqu'à 5 claques fermes entre les omoplates, avec le talon de la main. Arrêtez si l'objet sort.
      - phase: perform
        say:
          nl: Zit het nog vast, sla dan uw armen langs achteren onder haar oksels. Zet uw vuist midden op de borst, niet op de buik.
          fr: Si c'est encore bloqué, passez vos bras sous ses aisselles, par-derrière. Placez le poing au milieu de la poitrine, pas sur le ventre.
      - phase: perform
        say:
          nl: Pak uw vuist vast met de andere hand. Trek tot 5 keer kort en krachtig recht naar u toe.
          fr: Prenez votre poing dans l'autre main. Tirez d'un coup sec droit vers vous, jusqu'à 5 fois.
      - phase: perform
        say:
          nl: "Blijf afwisselen: 5 slagen op de rug, 5 stoten. Haal alleen uit de mond wat u duidelijk ziet."
          fr: "Continuez en alternant : 5 claques dans le dos, 5 compressions. Ne retirez de la bouche que ce que vous voyez bien."
        note:
          nl: Na stoten moet een arts de patiënt zien, ook als het voorwerp eruit is.
          fr: Après des compressions, un médecin doit voir la personne, même si l'objet est sorti.
      - phase: perform
        say:
          nl: Reageert de patiënt niet meer, leg die dan op de rug op de grond. Zeg het me meteen, dan reanimeren we.
          fr: Si la personne ne réagit plus, couchez-la par terre sur le dos. Dites-le-moi tout de suite, nous allons réanimer.
        links: [cpr]

  - id: child
    title:
      nl: Kind
      fr: Enfant
    when: first_aid_child
    steps:
      - phase: confirm
        say:
          nl: Zit er iets in de keel? Zeg me of de patiënt nog kan praten of luid hoesten.
          fr: Quelque chose bloque la gorge ? Dites-moi si la personne peut encore parler ou tousser fort.
        note:
          nl: "Geen reactie meer: meteen reanimeren."
          fr: "Plus de réaction : réanimer tout de suite."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Laat de patiënt hoesten zolang dat krachtig lukt.
          fr: Mettez le haut-parleur. Faites-la tousser tant qu'elle y arrive avec force.
        note:
          nl: "Krachtige hoest: niet slaan, blijf luisteren. Ga verder bij een zwakke of stille hoest, of als praten niet lukt."
          fr: "Toux forte : pas de claques, restez à l'écoute. Poursuivez si la toux est faible ou muette, ou si parler est impossible."
      - phase: prepare
        say:
          nl: Kniel achter het kind en buig het ver voorover. Leg een klein kind op de buik over uw knieën.
          fr: Mettez-vous à genoux derrière l'enfant et penchez-le bien en avant. Couchez un petit enfant à plat ventre sur vos genoux.
      - phase: perform
        say:
          nl: Sla tot 5 keer stevig tussen de schouderbladen, met de hiel van uw hand. Stop als het loskomt.
          fr: Donnez jusqu'à 5 claques fermes entre les omoplates, avec le talon de la main. Arrêtez si l'objet sort.
      - phase: perform
        say:
          nl: Zit het nog vast, sla dan uw armen langs achteren rond de buik. Zet uw vuist net boven de navel.
          fr: Si c'est encore bloqué, entourez son ventre de vos bras, par-derrière. Placez le poing juste au-dessus du nombril.
        note:
          nl: "Kan de oproeper niet rond de buik: stoten midden op de borst."
          fr: "Si l'appelant ne peut pas entourer le ventre : compressions au milieu de la poitrine."
      - phase: perform
        say:
          nl: Pak uw vuist vast met de andere hand. Trek tot 5 keer kort en krachtig naar u toe en omhoog.
          fr: Prenez votre poing dans l'autre main. Tirez d'un coup sec vers vous et vers le haut, jusqu'à 5 fois.
      - phase: perform
        say:
          nl: "Blijf afwisselen: 5 slagen op de rug, 5 stoten. Haal alleen uit de mond wat u duidelijk ziet."
          fr: "Continuez en alternant : 5 claques dans le dos, 5 compressions. Ne retirez de la bouche que ce que vous voyez bien."
        note:
          nl: Na stoten moet een arts de patiënt zien, ook als het voorwerp eruit is.
          fr: Après des compressions, un médecin doit voir la personne, même si l'objet est sorti.
      - phase: perform
        say:
          nl: Reageert de patiënt niet meer, leg die dan op de rug op de grond. Zeg het me meteen, dan reanimeren we.
          fr: Si la personne ne réagit plus, couchez-la par terre sur le dos. Dites-le-moi tout de suite, nous allons réanimer.
        links: [cpr]

  - id: adult
    title:
      nl: Volwassene
      fr: Adulte
    steps:
      - phase: confirm
        say:
          nl: Zit er iets in de keel? Zeg me of de patiënt nog kan praten of luid hoesten.
          fr: Quelque chose bloque la gorge ? Dites-moi si la personne peut encore parler ou tousser fort.
        note:
          nl: "Geen reactie meer: meteen reanimeren."
          fr: "Plus de réaction : réanimer tout de suite."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Laat de patiënt hoesten zolang dat krachtig lukt.
          fr: Mettez le haut-parleur. Faites-la tousser tant qu'elle y arrive avec force.
        note:
          nl: "Krachtige hoest: niet slaan, blijf luisteren. Ga verder bij een zwakke of stille hoest, of als praten niet lukt."
          fr: "Toux forte : pas de claques, restez à l'écoute. Poursuivez si la toux est faible ou muette, ou si parler est impossible."
      - phase: prepare
        say:
          nl: Ga schuin achter de patiënt staan. Steun de borst met één hand en buig de patiënt voorover.
          fr: Placez-vous sur le côté, un peu derrière elle. Soutenez sa poitrine d'une main et penchez-la en avant.
      - phase: perform
        say:
          nl: Sla tot 5 keer stevig tussen de schouderbladen, met de hiel van uw hand. Stop als het loskomt.
          fr: Donnez jusqu'à 5 claques fermes entre les omoplates, avec le talon de la main. Arrêtez si l'objet sort.
      - phase: perform
        say:
          nl: Zit het nog vast, sla dan uw armen langs achteren rond de buik. Zet uw vuist net boven de navel.
          fr: Si c'est encore bloqué, entourez son ventre de vos bras, par-derrière. Placez le poing juste au-dessus du nombril.
        note:
          nl: "Kan de oproeper niet rond de buik: stoten midden op de borst."
          fr: "Si l'appelant ne peut pas entourer le ventre : compressions au milieu de la poitrine."
      - phase: perform
        say:
          nl: Pak uw vuist vast met de andere hand. Trek tot 5 keer kort en krachtig naar u toe en omhoog.
          fr: Prenez votre poing dans l'autre main. Tirez d'un coup sec vers vous et vers le haut, jusqu'à 5 fois.
      - phase: perform
        say:
          nl: "Blijf afwisselen: 5 slagen op de rug, 5 stoten. Haal alleen uit de mond wat u duidelijk ziet."
          fr: "Continuez en alternant : 5 claques dans le dos, 5 compressions. Ne retirez de la bouche que ce que vous voyez bien."
        note:
          nl: Na stoten moet een arts de patiënt zien, ook als het voorwerp eruit is.
          fr: Après des compressions, un médecin doit voir la personne, même si l'objet est sorti.
      - phase: perform
        say:
          nl: Reageert de patiënt niet meer, leg die dan op de rug op de grond. Zeg het me meteen, dan reanimeren we.
          fr: Si la personne ne réagit plus, couchez-la par terre sur le dos. Dites-le-moi tout de suite, nous allons réanimer.
        links: [cpr]
