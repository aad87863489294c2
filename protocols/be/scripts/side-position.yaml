id: side_position
order: 5
title:
  nl: Stabiele zijligging
  fr: Position latérale de sécurité
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021), aangevuld met gangbare eerste hulp. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021), complétées par la pratique courante. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {all: [unconscious, breathing = normal]}
withhold: {any: [arrest, not breathing = normal]}

variants:
  - id: trauma
    title:
      nl: Na een val of ongeval
      fr: Après une chute ou un accident
    when: given first_aid_trauma
    steps:
      - phase: confirm
        say:
          nl: Kijk 10 seconden naar de borst. Zeg "nu" bij elke ademhaling.
          fr: Regardez la poitrine pendant 10 secondes. Dites « maintenant » à chaque respiration.
        note:
          nl: "Alleen voor wie niet wakker is en normaal ademt. Happen, snurken, pauzes of twijfel: reanimeren."
          fr: "Seulement si la personne n'est pas éveillée et respire normalement. Gasps, ronflement, pauses ou doute : réanimer."
        links: [cpr]
      - phase: conditions
        say:
          nl: Ga alleen dichterbij als het veilig is. Zet uw telefoon op luidspreker.
          fr: N'approchez que s'il n'y a pas de danger. Mettez le haut-parleur.
        note:
          nl: Bij gevaar blijft de oproeper op afstand. Verwittig brandweer of politie.
          fr: En cas de danger, l'appelant reste à distance. Prévenez les pompiers ou la police.
      - phase: prepare
        say:
          nl: Laat de patiënt liggen zoals die ligt. Kniel achter het hoofd.
          fr: Laissez la personne comme elle est. Mettez-vous à genoux derrière sa tête.
        note:
          nl: Na een ongeval alleen draaien als de luchtweg bedreigd is. Alleen verplaatsen bij direct gevaar.
          fr: Après un accident, ne tourner que si les voies respiratoires sont menacées. Ne déplacer qu'en cas de danger immédiat.
      - phase: perform
        say:
          nl: Houd het hoofd stil met beide handen. Duw de onderkaak zacht naar voren als de patiënt op de rug ligt.
          fr: Tenez sa tête immobile à deux mains. Si elle est sur le dos, poussez doucement la mâchoire vers l'avant.
      - phase: perform
        say:
          nl: Komt er braaksel of bloed in de mond, rol de patiënt dan op de zij. Houd hoofd, nek en rug in één lijn.
          fr: S'il y a du vomi ou du sang dans la bouche, roulez-la sur le côté. Gardez la tête, le cou et le dos dans l'axe.
        note:
          nl: "Liefst met twee. Ook als de oproeper weg moet. Zwanger: op de linkerzij."
          fr: "De préférence à deux. Aussi si l'appelant doit s'éloigner. Enceinte : sur le côté gauche."
      - phase: perform
        say:
          nl: Blijf naar de ademhaling kijken. Zeg het me meteen als die verandert of stopt.
          fr: Ne quittez pas la respiration des yeux. Dites-moi tout de suite si elle change ou s'arrête.
        note:
          nl: "Niet meer normaal: op de rug en reanimeren."
          fr: "Si elle n'est plus normale : sur le dos, et réanimer."
        links: [cpr]

  - id: infant
    title:
      nl: Baby onder 1 jaar
      fr: Bébé de moins de 1 an
    when: first_aid_infant
    steps:
      - phase: confirm
        say:
          nl: Kijk 10 seconden naar de borst. Zeg "nu" bij elke ademhaling.
          fr: Regardez la poitrine pendant 10 secondes. Dites « maintenant » à chaque respiration.
        note:
          nl: "Alleen voor wie niet wakker is en normaal ademt. Happen, snurken, pauzes of twijfel: reanimeren."
          fr: "Seulement si la personne n'est pas éveillée et respire normalement. Gasps, ronflement, pauses ou doute : réanimer."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker en leg hem naast u.
          fr: Mettez le haut-parleur et posez le téléphone à côté de vous.
      - phase: prepare
        say:
          nl: Maak strakke kleertjes los. Neem weg wat tegen het gezichtje ligt.
          fr: Desserrez ses vêtements. Enlevez ce qui touche son visage.
        note:
          nl: "Na een val: zo weinig mogelijk bewegen, hoofd en lichaam in één lijn."
          fr: "Après une chute : bouger le moins possible, tête et corps dans l'axe."
      - phase: perform
        say:
          nl: Leg de baby op de zij, met een opgerolde handdoek achter de rug. Houd het hoofdje recht en de mond vrij.
          fr: Couchez le bébé sur le côté, un essuie roulé dans le dos. Gardez sa tête droite et sa bouche dégagée.
      - phase: perform
        say:
          nl: Blijf naar de ademhaling kijken. Zeg het me meteen als die verandert of stopt.
          fr: Ne quittez pas la respiration des yeux. Dites-moi tout de suite si elle change ou s'arrête.
        note:
          nl: "Niet meer normaal: op de rug en reanimeren."
          fr: "Si elle n'est plus normale : sur le dos, et réanimer."
        links: [cpr]

  - id: pregnant
    title:
      nl: Zwangere vrouw
      fr: Femme enceinte
    when: given first_aid_pregnant
    steps:
      - phase: confirm
        say:
          nl: Kijk 10 seconden naar de borst. Zeg "nu" bij elke ademhaling.
          fr: Regardez la poitrine pendant 10 secondes. Dites « maintenant » à chaque respiration.
        note:
          nl: "Alleen voor wie niet wakker is en normaal ademt. Happen, snurken, pauzes of twijfel: reanimeren."
          fr: "Seulement si la personne n'est pas éveillée et respire normalement. Gasps, ronflement, pauses ou doute : réanimer."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Kniel aan haar linkerkant.
          fr: Mettez le haut-parleur. Mettez-vous à genoux à sa gauche.
      - phase: prepare
        say:
          nl: Leg de arm aan uw kant opzij. Houd de andere hand tegen de wang aan uw kant.
          fr: Écartez le bras qui est de votre côté. Tenez son autre main contre sa joue, de votre côté.
      - phase: perform
        say:
          nl: Plooi haar rechterknie. Trek die naar u toe tot ze op haar linkerzij ligt.
          fr: Pliez son genou droit. Tirez-le vers vous jusqu'à ce qu'elle soit sur le côté gauche.
      - phase: perform
        say:
          nl: Kantel het hoofd wat naar achteren. Richt de open mond naar de grond.
          fr: Basculez un peu la tête en arrière. Tournez la bouche ouverte vers le sol.
      - phase: perform
        say:
          nl: Blijf naar de ademhaling kijken. Zeg het me meteen als die verandert of stopt.
          fr: Ne quittez pas la respiration des yeux. Dites-moi tout de suite si elle change ou s'arrête.
        note:
          nl: "Niet meer normaal: op de rug en reanimeren."
          fr: "Si elle n'est plus normale : sur le dos, et réanimer."
        links: [cpr]

  - id: general
    title:
      nl: Volwassene of kind
      fr: Adulte ou enfant
    steps:
      - phase: confirm
        say:
          nl: Kijk 10 seconden naar de borst. Zeg "nu" bij elke ademhaling.
          fr: Regardez la poitrine pendant 10 secondes. Dites « maintenant » à chaque respiration.
        note:
          nl: "Alleen voor wie niet wakker is en normaal ademt. Happen, snurken, pauzes of twijfel: reanimeren."
          fr: "Seulement si la personne n'est pas éveillée et respire normalement. Gasps, ronflement, pauses ou doute : réanimer."
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Kniel naast de patiënt.
          fr: Mettez le haut-parleur. Mettez-vous à genoux à côté de la personne.
        note:
          nl: "Na een val of ongeval: de versie na een ongeval. Zwanger: op de linkerzij."
          fr: "Après une chute ou un accident : la version après un accident. Enceinte : sur le côté gauche."
      - phase: prepare
        say:
          nl: Leg de arm aan uw kant opzij. Houd de andere hand tegen de wang aan uw kant.
          fr: Écartez le bras qui est de votre côté. Tenez son autre main contre sa joue, de votre côté.
      - phase: perform
        say:
          nl: Plooi de verste knie. Trek die naar u toe tot de patiënt op de zij ligt.
          fr: Pliez le genou le plus éloigné. Tirez-le vers vous jusqu'à ce qu'elle soit sur le côté.
      - phase: perform
        say:
          nl: Kantel het hoofd wat naar achteren. Richt de open mond naar de grond.
          fr: Basculez un peu la tête en arrière. Tournez la bouche ouverte vers le sol.
      - phase: perform
        say:
          nl: Blijf naar de ademhaling kijken. Zeg het me meteen als die verandert of stopt.
          fr: Ne quittez pas la respiration des yeux. Dites-moi tout de suite si elle change ou s'arrête.
        note:
          nl: "Niet meer normaal: op de rug en reanimeren."
          fr: "Si elle n'est plus normale : sur le dos, et réanimer."
        links: [cpr]
