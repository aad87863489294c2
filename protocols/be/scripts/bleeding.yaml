id: bleeding
order: 4
title:
  nl: Bloeding
  fr: Saignement
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: active_bleeding

variants:
  - id: general
    title:
      nl: Algemeen
      fr: Général
    steps:
      - phase: confirm
        say:
          nl: Zeg me waar het bloed vandaan komt. Kijk of er iets in de wonde steekt.
          fr: Dites-moi d'où vient le sang. Regardez si un objet est planté dans la plaie.
        note:
          nl: "Dit script is voor een wonde. Neusbloeding: voorover zitten en de neus dichtknijpen. Bloed uit mond, anus of vagina: niet drukken, volg de fiche."
          fr: "Ce script vaut pour une plaie. Nez qui saigne : s'asseoir penché en avant et pincer le nez. Sang par la bouche, l'anus ou le vagin : ne pas appuyer, suivre la fiche."
      - phase: conditions
        say:
          nl: Ga alleen dichterbij als het veilig is. Zet uw telefoon op luidspreker.
          fr: N'approchez que s'il n'y a pas de danger. Mettez le haut-parleur.
        note:
          nl: Bij gevaar blijft de oproeper op afstand. Verwittig brandweer of politie.
          fr: En cas de danger, l'appelant reste à distance. Prévenez les pompiers ou la police.
      - phase: prepare
        say:
          nl: Neem een doek of een kledingstuk. Hebt u niets bij de hand, gebruik dan uw hand.
          fr: Prenez un linge ou un vêtement. Si vous n'avez rien, utilisez votre main.
        note:
          nl: Handschoenen of een plastic zak alleen als dat geen tijd kost.
          fr: Des gants ou un sac en plastique seulement si cela ne retarde rien.
      - phase: perform
        say:
          nl: Duw hard, recht op de wonde. Laat niet los, ook niet om te kijken.
          fr: Appuyez fort, directement sur la plaie. Ne lâchez pas, même pour regarder.
        note:
          nl: "Een voorwerp blijft zitten: laat ernaast duwen. Een open borstwonde niet luchtdicht afdekken."
          fr: "Un objet planté reste en place : faites appuyer à côté. Ne pas fermer hermétiquement une plaie ouverte du thorax."
      - phase: perform
        say:
          nl: Laat de patiënt liggen terwijl u duwt. Komt er bloed door, duw dan harder.
          fr: Faites coucher la personne pendant que vous appuyez. Si le sang traverse, appuyez plus fort.
        note:
          nl: "Kortademig: laten zitten."
          fr: "Essoufflée : la laisser assise."
        links: [shock_position]
      - phase: perform
        say:
          nl: Blijft een arm of been hevig bloeden, leg dan een knelband 5 tot 7 centimeter boven de wonde. Span aan tot het bloeden stopt.
          fr: Si un bras ou une jambe saigne toujours très fort, placez un garrot 5 à 7 centimètres au-dessus de la plaie. Serrez jusqu'à l'arrêt du sang.
        note:
          nl: "Alleen bij levensgevaar, niet op een gewricht. Geen knelband: blijven duwen, of een brede doek aandraaien met een stok."
          fr: "Seulement si la vie est en danger, pas sur une articulation. Pas de garrot : continuer à appuyer, ou serrer un linge large en tournant un bâton."
      - phase: perform
        say:
          nl: Ligt er een knelband, maak die dan niet meer los, ook als het pijn doet. Houd de patiënt warm.
          fr: Si un garrot est posé, ne le desserrez plus, même s'il fait mal. Gardez la personne au chaud.
        note:
          nl: Noteer het uur van de knelband voor het team.
          fr: Notez l'heure de pose du garrot pour l'équipe.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
