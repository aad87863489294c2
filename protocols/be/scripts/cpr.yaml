id: cpr
order: 1
title:
  nl: Reanimatie
  fr: Réanimation
basis:
  nl: Naar de reanimatierichtlijnen van de European Resuscitation Council (2021, 2025). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de réanimation de l'European Resuscitation Council (2021, 2025). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {all: [arrest, not given palliative]}
withhold: given death = irreversible or expected

variants:
  - id: infant_drowning
    title:
      nl: Baby onder 1 jaar, na verdrinking
      fr: Bébé de moins de 1 an, après une noyade
    when: {all: [given first_aid_drowning, first_aid_infant]}
    steps:
      - phase: confirm
        say:
          nl: Uit het water, zonder reactie en zonder normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Hors de l'eau, sans réaction et sans respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Nog in het water: laat iets toegooien dat drijft, de oproeper gaat er niet in. Laat geen water uit de longen duwen."
          fr: "Encore dans l'eau : faites lancer un objet qui flotte, l'appelant n'y entre pas. Ne faites pas chasser l'eau des poumons."
      - phase: conditions
        say:
          nl: Leg de baby op de rug, op een tafel of op de grond.
          fr: Couchez le bébé sur le dos, sur une table ou par terre.
        note:
          nl: "Vanaf 1 jaar: de versie voor een kind. Net geboren: het script voor de bevalling. Een tweede persoon haalt een AED."
          fr: "Dès 1 an : la version pour enfant. À la naissance : le script de l'accouchement. Une autre personne va chercher un DEA."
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
          nl: Leg uw handen rond de borstkas, met beide duimen midden op de borst. Duw 30 keer snel, 4 centimeter diep.
          fr: Entourez sa poitrine de vos mains, les deux pouces au milieu. Poussez vite 30 fois, à 4 centimètres de profondeur.
        note:
          nl: Een derde van de borstkas diep. Lukt het niet met de duimen, dan met twee vingers.
          fr: Un tiers de l'épaisseur du thorax. Si les pouces ne conviennent pas, avec deux doigts.
        metronome: 110
      - phase: perform
        say:
          nl: Blaas 2 keer en duw opnieuw 30 keer. Herhaal dat en tel luidop mee.
          fr: Soufflez 2 fois, puis poussez de nouveau 30 fois. Recommencez en comptant tout haut.
        note:
          nl: Onderbreek het duwen hooguit 10 seconden. Lukt beademen niet, laat dan zonder pauze duwen.
          fr: N'interrompez pas les compressions plus de 10 secondes. Si souffler est impossible, faites pousser sans pause.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Komt er schuim uit de mond, ga dan gewoon door. Laat iemand anders de borst afdrogen voor de AED.
          fr: Si de la mousse sort de la bouche, continuez. Faites sécher la poitrine par quelqu'un d'autre pour le DEA.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]

  - id: infant
    title:
      nl: Baby onder 1 jaar
      fr: Bébé de moins de 1 an
    when: first_aid_infant
    steps:
      - phase: confirm
        say:
          nl: Geen reactie en geen normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Pas de réaction, pas de respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Happen of snurken is geen normale ademhaling. Start ook bij twijfel. Bij stuipen: beoordeel zodra het schokken stopt. Bij gevaar: eerst veiligheid."
          fr: "Gasper ou ronfler n'est pas respirer normalement. Commencez même en cas de doute. Convulsions : évaluez dès que les secousses cessent. S'il y a un danger : la sécurité d'abord."
      - phase: conditions
        say:
          nl: Leg de baby op de rug, op een tafel of op de grond.
          fr: Couchez le bébé sur le dos, sur une table ou par terre.
        note:
          nl: "Vanaf 1 jaar: de versie voor een kind. Net geboren: het script voor de bevalling. Een tweede persoon haalt een AED."
          fr: "Dès 1 an : la version pour enfant. À la naissance : le script de l'accouchement. Une autre personne va chercher un DEA."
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
          nl: Leg uw handen rond de borstkas, met beide duimen midden op de borst. Duw 30 keer snel, 4 centimeter diep.
          fr: Entourez sa poitrine de vos mains, les deux pouces au milieu. Poussez vite 30 fois, à 4 centimètres de profondeur.
        note:
          nl: Een derde van de borstkas diep. Lukt het niet met de duimen, dan met twee vingers.
          fr: Un tiers de l'épaisseur du thorax. Si les pouces ne conviennent pas, avec deux doigts.
        metronome: 110
      - phase: perform
        say:
          nl: Blaas 2 keer en duw opnieuw 30 keer. Herhaal dat en tel luidop mee.
          fr: Soufflez 2 fois, puis poussez de nouveau 30 fois. Recommencez en comptant tout haut.
        note:
          nl: Onderbreek het duwen hooguit 10 seconden. Lukt beademen niet, laat dan zonder pauze duwen.
          fr: N'interrompez pas les compressions plus de 10 secondes. Si souffler est impossible, faites pousser sans pause.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]

  - id: child_drowning
    title:
      nl: Kind, na verdrinking
      fr: Enfant, après une noyade
    when: {all: [given first_aid_drowning, first_aid_child]}
    steps:
      - phase: confirm
        say:
          nl: Uit het water, zonder reactie en zonder normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Hors de l'eau, sans réaction et sans respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Nog in het water: laat iets toegooien dat drijft, de oproeper gaat er niet in. Laat geen water uit de longen duwen."
          fr: "Encore dans l'eau : faites lancer un objet qui flotte, l'appelant n'y entre pas. Ne faites pas chasser l'eau des poumons."
      - phase: conditions
        say:
          nl: Leg het kind plat op de rug, op de grond. Kniel ernaast.
          fr: Couchez l'enfant à plat sur le dos, par terre. Mettez-vous à genoux à côté.
        note:
          nl: "Een tweede persoon haalt een AED. Zo groot als een volwassene: laat duwen zoals bij een volwassene."
          fr: "Une autre personne va chercher un DEA. S'il a la taille d'un adulte : faites pousser comme chez l'adulte."
      - phase: prepare
        say:
          nl: Kantel het hoofd een beetje naar achteren en til de kin op. Knijp de neus dicht.
          fr: Basculez un peu la tête en arrière et soulevez le menton. Pincez le nez.
      - phase: perform
        say:
          nl: Zet uw mond op de mond. Blaas 5 keer, telkens 1 seconde, tot de borst omhoogkomt.
          fr: Mettez votre bouche sur sa bouche. Soufflez 5 fois, 1 seconde chaque fois, pour soulever la poitrine.
        note:
          nl: "Lukt het niet of wil de oproeper niet: ga meteen naar het duwen."
          fr: "Si cela ne marche pas ou si l'appelant refuse : passez aussitôt aux compressions."
      - phase: perform
        say:
          nl: Zet de hiel van één hand midden op de borst. Duw 30 keer snel, een derde van de borstkas diep.
          fr: Posez le talon d'une main au milieu de la poitrine. Poussez vite 30 fois, en l'enfonçant d'un tiers.
        note:
          nl: Ongeveer 5 centimeter. Is één hand niet genoeg, laat er dan twee gebruiken.
          fr: Environ 5 centimètres. Si une main ne suffit pas, faites utiliser les deux.
        metronome: 110
      - phase: perform
        say:
          nl: Blaas 2 keer en duw opnieuw 30 keer. Herhaal dat en tel luidop mee.
          fr: Soufflez 2 fois, puis poussez de nouveau 30 fois. Recommencez en comptant tout haut.
        note:
          nl: Onderbreek het duwen hooguit 10 seconden. Lukt beademen niet, laat dan zonder pauze duwen.
          fr: N'interrompez pas les compressions plus de 10 secondes. Si souffler est impossible, faites pousser sans pause.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Komt er schuim uit de mond, ga dan gewoon door. Laat iemand anders de borst afdrogen voor de AED.
          fr: Si de la mousse sort de la bouche, continuez. Faites sécher la poitrine par quelqu'un d'autre pour le DEA.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]

  - id: child
    title:
      nl: Kind
      fr: Enfant
    when: first_aid_child
    steps:
      - phase: confirm
        say:
          nl: Geen reactie en geen normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Pas de réaction, pas de respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Happen of snurken is geen normale ademhaling. Start ook bij twijfel. Bij stuipen: beoordeel zodra het schokken stopt. Bij gevaar: eerst veiligheid."
          fr: "Gasper ou ronfler n'est pas respirer normalement. Commencez même en cas de doute. Convulsions : évaluez dès que les secousses cessent. S'il y a un danger : la sécurité d'abord."
      - phase: conditions
        say:
          nl: Leg het kind plat op de rug, op de grond. Kniel ernaast.
          fr: Couchez l'enfant à plat sur le dos, par terre. Mettez-vous à genoux à côté.
        note:
          nl: "Een tweede persoon haalt een AED. Zo groot als een volwassene: laat duwen zoals bij een volwassene."
          fr: "Une autre personne va chercher un DEA. S'il a la taille d'un adulte : faites pousser comme chez l'adulte."
      - phase: prepare
        say:
          nl: Kantel het hoofd een beetje naar achteren en til de kin op. Knijp de neus dicht.
          fr: Basculez un peu la tête en arrière et soulevez le menton. Pincez le nez.
      - phase: perform
        say:
          nl: Zet uw mond op de mond. Blaas 5 keer, telkens 1 seconde, tot de borst omhoogkomt.
          fr: Mettez votre bouche sur sa bouche. Soufflez 5 fois, 1 seconde chaque fois, pour soulever la poitrine.
        note:
          nl: "Lukt het niet of wil de oproeper niet: ga meteen naar het duwen."
          fr: "Si cela ne marche pas ou si l'appelant refuse : passez aussitôt aux compressions."
      - phase: perform
        say:
          nl: Zet de hiel van één hand midden op de borst. Duw 30 keer snel, een derde van de borstkas diep.
          fr: Posez le talon d'une main au milieu de la poitrine. Poussez vite 30 fois, en l'enfonçant d'un tiers.
        note:
          nl: Ongeveer 5 centimeter. Is één hand niet genoeg, laat er dan twee gebruiken.
          fr: Environ 5 centimètres. Si une main ne suffit pas, faites utiliser les deux.
        metronome: 110
      - phase: perform
        say:
          nl: Blaas 2 keer en duw opnieuw 30 keer. Herhaal dat en tel luidop mee.
          fr: Soufflez 2 fois, puis poussez de nouveau 30 fois. Recommencez en comptant tout haut.
        note:
          nl: Onderbreek het duwen hooguit 10 seconden. Lukt beademen niet, laat dan zonder pauze duwen.
          fr: N'interrompez pas les compressions plus de 10 secondes. Si souffler est impossible, faites pousser sans pause.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]

  - id: adult_drowning
    title:
      nl: Volwassene, na verdrinking
      fr: Adulte, après une noyade
    when: given first_aid_drowning
    steps:
      - phase: confirm
        say:
          nl: Uit het water, zonder reactie en zonder normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Hors de l'eau, sans réaction et sans respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Nog in het water: laat iets toegooien dat drijft, de oproeper gaat er niet in. Laat geen water uit de longen duwen."
          fr: "Encore dans l'eau : faites lancer un objet qui flotte, l'appelant n'y entre pas. Ne faites pas chasser l'eau des poumons."
      - phase: conditions
        say:
          nl: Leg de patiënt plat op de rug, op de grond. Kniel naast de borstkas.
          fr: Couchez la personne à plat sur le dos, par terre. Mettez-vous à genoux à côté de sa poitrine.
        note:
          nl: Lukt verplaatsen niet snel, start dan ter plekke. Een tweede persoon haalt een AED; wie alleen is, blijft.
          fr: Si la déplacer prend du temps, commencez sur place. Une autre personne va chercher un DEA ; un témoin seul reste.
      - phase: prepare
        say:
          nl: Kantel het hoofd naar achteren en til de kin op. Knijp de neus dicht.
          fr: Basculez la tête en arrière et soulevez le menton. Pincez le nez.
      - phase: perform
        say:
          nl: Zet uw mond op de mond. Blaas 5 keer, telkens 1 seconde, tot de borst omhoogkomt.
          fr: Mettez votre bouche sur sa bouche. Soufflez 5 fois, 1 seconde chaque fois, pour soulever la poitrine.
        note:
          nl: "Lukt het niet of wil de oproeper niet: ga meteen naar het duwen."
          fr: "Si cela ne marche pas ou si l'appelant refuse : passez aussitôt aux compressions."
      - phase: perform
        say:
          nl: Zet uw handen op elkaar, midden op de borst. Duw 30 keer hard en snel, 5 tot 6 centimeter diep.
          fr: Mettez vos mains l'une sur l'autre, au milieu de la poitrine. Poussez 30 fois, fort et vite, à 5 ou 6 centimètres de profondeur.
        metronome: 110
      - phase: perform
        say:
          nl: Blaas 2 keer en duw opnieuw 30 keer. Herhaal dat en tel luidop mee.
          fr: Soufflez 2 fois, puis poussez de nouveau 30 fois. Recommencez en comptant tout haut.
        note:
          nl: Onderbreek het duwen hooguit 10 seconden. Lukt beademen niet, laat dan zonder pauze duwen.
          fr: N'interrompez pas les compressions plus de 10 secondes. Si souffler est impossible, faites pousser sans pause.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Komt er schuim uit de mond, ga dan gewoon door. Laat iemand anders de borst afdrogen voor de AED.
          fr: Si de la mousse sort de la bouche, continuez. Faites sécher la poitrine par quelqu'un d'autre pour le DEA.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]

  - id: adult
    title:
      nl: Volwassene
      fr: Adulte
    steps:
      - phase: confirm
        say:
          nl: Geen reactie en geen normale ademhaling? Zet uw telefoon op luidspreker, we reanimeren samen.
          fr: Pas de réaction, pas de respiration normale ? Mettez le haut-parleur, nous allons réanimer ensemble.
        note:
          nl: "Happen of snurken is geen normale ademhaling. Start ook bij twijfel. Bij stuipen: beoordeel zodra het schokken stopt. Bij gevaar: eerst veiligheid."
          fr: "Gasper ou ronfler n'est pas respirer normalement. Commencez même en cas de doute. Convulsions : évaluez dès que les secousses cessent. S'il y a un danger : la sécurité d'abord."
      - phase: conditions
        say:
          nl: Leg de patiënt plat op de rug, op de grond. Kniel naast de borstkas.
          fr: Couchez la personne à plat sur le dos, par terre. Mettez-vous à genoux à côté de sa poitrine.
        note:
          nl: Lukt verplaatsen niet snel, start dan ter plekke. Een tweede persoon haalt een AED; wie alleen is, blijft.
          fr: Si la déplacer prend du temps, commencez sur place. Une autre personne va chercher un DEA ; un témoin seul reste.
      - phase: prepare
        say:
          nl: Zet de hiel van uw hand midden op de borst. Leg uw andere hand erop en strek uw armen.
          fr: Posez le talon de la main au milieu de la poitrine. Mettez l'autre main dessus et tendez les bras.
      - phase: perform
        say:
          nl: "Duw hard en snel, 5 tot 6 centimeter diep. Tel luidop mee: 1, 2, 3, 4."
          fr: "Poussez fort et vite, à 5 ou 6 centimètres de profondeur. Comptez tout haut : 1, 2, 3, 4."
        metronome: 110
      - phase: perform
        say:
          nl: Laat de borst telkens helemaal terugkomen. Blijf duwen, ook als u iets voelt kraken.
          fr: Laissez la poitrine remonter tout à fait à chaque fois. Continuez à pousser, même si vous sentez un craquement.
        note:
          nl: Wie het geleerd heeft, mag 30 keer duwen afwisselen met 2 beademingen. Anders alleen duwen.
          fr: Un témoin formé peut alterner 30 compressions et 2 insufflations. Sinon, uniquement des compressions.
        metronome: 110
        links: [aed]
      - phase: perform
        say:
          nl: Ga door tot de hulpverleners overnemen. Bent u met twee, wissel dan om de 2 minuten.
          fr: Continuez jusqu'à ce que les secours prennent le relais. Si vous êtes deux, changez toutes les 2 minutes.
        note:
          nl: "AED aanwezig: meteen gebruiken. Stop alleen als de patiënt wakker wordt of normaal ademt. Bij braken: even op de zij, mond leeg, en verder."
          fr: "DEA sur place : l'utiliser aussitôt. N'arrêtez que si la personne se réveille ou respire normalement. Si elle vomit : sur le côté, vider la bouche, reprendre."
        metronome: 110
        links: [aed, side_position]
