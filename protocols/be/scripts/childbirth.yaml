id: childbirth
order: 6
title:
  nl: Bevalling
  fr: Accouchement
basis:
  nl: Naar gangbare eerste hulp bij een bevalling, en de European Resuscitation Council (2021) voor de pasgeborene, vereenvoudigd voor leken. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après la pratique courante lors d'un accouchement, et l'European Resuscitation Council (2021) pour le nouveau-né, simplifié pour un témoin. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {any: [birth_visible, birth_imminent, birth_problem = baby_not_breathing or cord or breech]}

variants:
  - id: baby_not_breathing
    title:
      nl: Baby ademt niet
      fr: Le bébé ne respire pas
    when: given birth_problem = baby_not_breathing
    steps:
      - phase: confirm
        say:
          nl: Wrijf de baby stevig droog met een handdoek. Zeg me of de baby nu huilt of goed ademt.
          fr: Frottez bien le bébé avec un essuie pour le sécher. Dites-moi s'il pleure ou respire bien maintenant.
        note:
          nl: "Zo ja: bloot op de moeder en toedekken. Slap of happend: ga verder."
          fr: "Si oui : nu sur sa mère, et couvrir. Mou ou s'il gaspe : poursuivez."
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Leg de baby in een droge doek op de rug, zonder de navelstreng door te knippen.
          fr: Mettez le haut-parleur. Couchez le bébé sur le dos dans un linge sec, sans couper le cordon.
      - phase: prepare
        say:
          nl: Houd het hoofdje recht, met de neus naar het plafond. Til de kin een beetje op.
          fr: Gardez sa tête droite, le nez vers le plafond. Soulevez un peu le menton.
      - phase: perform
        say:
          nl: Zet uw mond over de mond en de neus. Blaas 5 keer zachtjes, tot de borst omhoogkomt.
          fr: Couvrez sa bouche et son nez avec votre bouche. Soufflez doucement 5 fois, pour soulever la poitrine.
        note:
          nl: Komt de borst niet omhoog, laat dan het hoofdje opnieuw recht leggen. Na 5 pogingen altijd verder.
          fr: Si la poitrine ne se soulève pas, faites replacer la tête. Après 5 essais, passez toujours à la suite.
      - phase: perform
        say:
          nl: Ademt de baby nog niet, blaas dan 30 seconden verder. Geef om de 2 seconden een klein pufje.
          fr: S'il ne respire toujours pas, continuez à souffler pendant 30 secondes. Donnez un petit souffle toutes les 2 secondes.
        note:
          nl: "Beademen komt eerst bij een pasgeborene. Beweegt de baby maar ademt die niet: blijven beademen."
          fr: "Chez un nouveau-né, souffler passe avant tout. S'il bouge sans respirer : continuer à souffler."
      - phase: perform
        say:
          nl: Nog geen teken van leven? Duw met beide duimen 3 keer midden op de borst en blaas dan 1 keer.
          fr: Toujours aucun signe de vie ? Poussez 3 fois avec les deux pouces au milieu de la poitrine, puis soufflez 1 fois.
        note:
          nl: Een derde van de borstkas diep.
          fr: Un tiers de l'épaisseur du thorax.
        metronome: 110
      - phase: perform
        say:
          nl: Blijf 3 keer duwen en 1 keer blazen. Stop pas als de baby ademt of de hulpverleners overnemen.
          fr: "Continuez : poussez 3 fois, soufflez 1 fois. N'arrêtez que s'il respire ou si les secours prennent le relais."
        metronome: 110

  - id: cord
    title:
      nl: Navelstreng eerst
      fr: Le cordon d'abord
    when: given birth_problem = cord
    steps:
      - phase: confirm
        say:
          nl: Kijk of de navelstreng naar buiten komt terwijl de baby nog binnen zit.
          fr: Regardez si le cordon sort alors que le bébé est encore à l'intérieur.
        note:
          nl: "Dit is levensgevaar voor de baby: meld het aan het team. Ziet de oproeper het hoofdje: gewone bevalling."
          fr: "La vie du bébé est en danger : signalez-le à l'équipe. Si l'appelant voit la tête : accouchement normal."
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Laat haar niet staan of stappen.
          fr: Mettez le haut-parleur. Ne la laissez ni se lever ni marcher.
      - phase: prepare
        say:
          nl: Help haar op handen en knieën.
          fr: Aidez-la à se mettre à quatre pattes.
        note:
          nl: "Lukt dat niet: op de linkerzij, met kussens onder de heup."
          fr: "Si c'est impossible : sur le côté gauche, des coussins sous la hanche."
      - phase: perform
        say:
          nl: Laat haar de borst op de grond leggen, met de billen hoog. Laat haar puffen en niet persen.
          fr: Faites-lui poser la poitrine au sol, les fesses en l'air. Faites-la souffler à petits coups, sans pousser.
      - phase: perform
        say:
          nl: Raak de navelstreng niet aan en duw ze niet terug. Zeg het me meteen als de baby toch komt.
          fr: Ne touchez pas le cordon et ne le repoussez pas. Dites-moi tout de suite si le bébé arrive quand même.
        note:
          nl: "Komt de baby: laat persen en volg de gewone bevalling."
          fr: "Si le bébé arrive : faites pousser et suivez l'accouchement normal."

  - id: breech
    title:
      nl: Stuitligging
      fr: Présentation par le siège
    when: given birth_problem = breech
    steps:
      - phase: confirm
        say:
          nl: "Zeg me wat u eerst ziet: de billen, een voet of een arm."
          fr: "Dites-moi ce que vous voyez en premier : les fesses, un pied ou un bras."
        note:
          nl: "Meld het aan het team. Een arm of alleen een voet: niet persen, borst op de grond en billen hoog."
          fr: "Signalez-le à l'équipe. Un bras ou seulement un pied : ne pas pousser, poitrine au sol et fesses en l'air."
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker en open de voordeur. Was uw handen en neem handdoeken.
          fr: Mettez le haut-parleur et ouvrez la porte d'entrée. Lavez-vous les mains et prenez des essuies.
        note:
          nl: Laat de kamer warm maken. Ze mag niet op het toilet gaan zitten.
          fr: Faites chauffer la pièce. Elle ne doit pas s'asseoir sur la toilette.
      - phase: prepare
        say:
          nl: Help haar op handen en knieën. Leg handdoeken onder haar.
          fr: Aidez-la à se mettre à quatre pattes. Étalez des essuies sous elle.
      - phase: perform
        say:
          nl: Laat haar persen bij elke wee. Trek nooit aan de baby en laat die vanzelf komen.
          fr: Faites-la pousser à chaque contraction. Ne tirez jamais sur le bébé, laissez-le venir seul.
      - phase: perform
        say:
          nl: Houd een handdoek klaar onder de baby. Vang de baby op als het hoofdje komt.
          fr: Tenez un essuie prêt sous le bébé. Recevez-le quand la tête sort.
        note:
          nl: "Blijft het hoofdje steken: laat persen, niet trekken, en haal meteen de MUG-arts aan de lijn."
          fr: "Si la tête reste bloquée : faites pousser, sans tirer, et mettez aussitôt le médecin du SMUR en ligne."
      - phase: perform
        say:
          nl: Wrijf de baby goed droog, ook de rug. Zeg me of de baby huilt of ademt.
          fr: Séchez bien le bébé en le frottant, aussi le dos. Dites-moi s'il pleure ou respire.
        note:
          nl: "Slap, happend of zonder ademhaling: meteen de versie \"Baby ademt niet\", met eerst 5 zachte beademingen."
          fr: "Mou, gaspe ou ne respire pas : aussitôt la version « Le bébé ne respire pas », avec d'abord 5 insufflations douces."
      - phase: perform
        say:
          nl: Ademt de baby goed, leg die dan bloot op de borst van de moeder. Dek beiden toe en houd het gezichtje vrij.
          fr: S'il respire bien, posez-le nu sur la poitrine de sa mère. Couvrez-les tous les deux en laissant son visage dégagé.
      - phase: perform
        say:
          nl: Knip de navelstreng niet door en trek er niet aan. Komt de moederkoek, houd die dan bij.
          fr: Ne coupez pas le cordon et ne tirez pas dessus. Si le placenta sort, gardez-le.
      - phase: perform
        say:
          nl: Blijf kijken of de baby ademt. Zeg het me meteen als de moeder veel bloed verliest.
          fr: Surveillez sans arrêt la respiration du bébé. Dites-moi tout de suite si la mère perd beaucoup de sang.
        note:
          nl: "Veel bloed na de moederkoek: laat stevig over de onderbuik wrijven. Vraag of er een tweede baby komt."
          fr: "Beaucoup de sang après le placenta : faites masser fermement le bas-ventre. Demandez si un deuxième bébé est attendu."
        links: [shock_position]

  - id: general
    title:
      nl: Gewone bevalling
      fr: Accouchement normal
    steps:
      - phase: confirm
        say:
          nl: Vraag of ze moet persen. Kijk of u het hoofdje, iets anders of de navelstreng ziet.
          fr: Demandez-lui si elle doit pousser. Regardez si vous voyez la tête, autre chose ou le cordon.
        note:
          nl: "Navelstreng eerst: niet persen, borst op de grond en billen hoog. Stuit: nooit trekken. Beide hebben een eigen versie. Geen persdrang en niets te zien: op de linkerzij laten wachten."
          fr: "Cordon d'abord : ne pas pousser, poitrine au sol et fesses en l'air. Siège : ne jamais tirer. Chacun a sa version. Pas d'envie de pousser et rien de visible : attendre sur le côté gauche."
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker en open de voordeur. Was uw handen en neem handdoeken.
          fr: Mettez le haut-parleur et ouvrez la porte d'entrée. Lavez-vous les mains et prenez des essuies.
        note:
          nl: Laat de kamer warm maken. Ze mag niet op het toilet gaan zitten.
          fr: Faites chauffer la pièce. Elle ne doit pas s'asseoir sur la toilette.
      - phase: prepare
        say:
          nl: Help haar om broek en slip uit te doen. Laat haar half zitten of knielen, op het bed of op de grond.
          fr: Aidez-la à enlever son pantalon et sa culotte. Installez-la à moitié assise ou à genoux, sur le lit ou par terre.
      - phase: perform
        say:
          nl: Laat haar persen als ze de drang voelt. Laat haar puffen als het hoofdje komt.
          fr: Laissez-la pousser quand elle en a envie. Faites-la souffler à petits coups quand la tête sort.
      - phase: perform
        say:
          nl: Steun het hoofdje en trek nooit. Vang de baby op in een handdoek, want die is glad.
          fr: Soutenez la tête et ne tirez jamais. Recevez le bébé dans un essuie, car il glisse.
        note:
          nl: "Streng rond de hals: over het hoofdje schuiven als ze los zit. Blijven de schouders steken: knieën ver naar haar borst. Noteer het geboorte-uur."
          fr: "Cordon autour du cou : le passer par-dessus la tête s'il est lâche. Épaules bloquées : genoux bien ramenés vers sa poitrine. Notez l'heure de naissance."
      - phase: perform
        say:
          nl: Wrijf de baby goed droog, ook de rug. Zeg me of de baby huilt of ademt.
          fr: Séchez bien le bébé en le frottant, aussi le dos. Dites-moi s'il pleure ou respire.
        note:
          nl: "Slap, happend of zonder ademhaling: meteen de versie \"Baby ademt niet\", met eerst 5 zachte beademingen."
          fr: "Mou, gaspe ou ne respire pas : aussitôt la version « Le bébé ne respire pas », avec d'abord 5 insufflations douces."
      - phase: perform
        say:
          nl: Ademt de baby goed, leg die dan bloot op de borst van de moeder. Dek beiden toe en houd het gezichtje vrij.
          fr: S'il respire bien, posez-le nu sur la poitrine de sa mère. Couvrez-les tous les deux en laissant son visage dégagé.
      - phase: perform
        say:
          nl: Knip de navelstreng niet door en trek er niet aan. Komt de moederkoek, houd die dan bij.
          fr: Ne coupez pas le cordon et ne tirez pas dessus. Si le placenta sort, gardez-le.
      - phase: perform
        say:
          nl: Blijf kijken of de baby ademt. Zeg het me meteen als de moeder veel bloed verliest.
          fr: Surveillez sans arrêt la respiration du bébé. Dites-moi tout de suite si la mère perd beaucoup de sang.
        note:
          nl: "Veel bloed na de moederkoek: laat stevig over de onderbuik wrijven. Vraag of er een tweede baby komt."
          fr: "Beaucoup de sang après le placenta : faites masser fermement le bas-ventre. Demandez si un deuxième bébé est attendu."
        links: [shock_position]
