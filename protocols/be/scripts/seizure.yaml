id: seizure
order: 7
title:
  nl: Stuipen
  fr: Convulsions
basis:
  nl: Naar gangbare eerste hulp, en de European Resuscitation Council (2021) voor het herkennen van een hartstilstand. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après la pratique courante des premiers secours, et l'European Resuscitation Council (2021) pour reconnaître un arrêt cardiaque. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: had_seizure
withhold: {all: [unconscious, breathing = absent]}

variants:
  - id: febrile_child
    title:
      nl: Kind met koorts
      fr: Enfant fiévreux
    when: {all: [first_aid_child, fever]}
    steps:
      - phase: confirm
        say:
          nl: Zeg me of het schokken nog bezig is. Kijk hoe laat het is.
          fr: Dites-moi si les secousses continuent. Regardez l'heure.
        note:
          nl: Een hartstilstand kan met schokken beginnen. Controleer de ademhaling zodra het stopt.
          fr: Un arrêt cardiaque peut commencer par des secousses. Contrôlez la respiration dès qu'elles cessent.
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Leg het kind op de grond, op een deken, en schud het niet.
          fr: Mettez le haut-parleur. Couchez l'enfant par terre, sur une couverture, et ne le secouez pas.
      - phase: prepare
        say:
          nl: Schuif harde voorwerpen weg. Leg iets zachts en plats onder het hoofd.
          fr: Écartez les objets durs. Glissez quelque chose de mou et de plat sous la tête.
      - phase: perform
        say:
          nl: Houd de schokken niet tegen. Steek niets in de mond.
          fr: Ne retenez pas les secousses. Ne mettez rien dans la bouche.
        note:
          nl: "Vanaf 5 minuten of bij een nieuwe aanval: pas het antwoord in de fiche aan."
          fr: "Dès 5 minutes ou si une autre crise survient : corrigez la réponse dans la fiche."
      - phase: perform
        say:
          nl: Kijk naar de borst zodra het schokken stopt. Zeg "nu" bij elke ademhaling.
          fr: Dès que les secousses cessent, regardez la poitrine. Dites « maintenant » à chaque respiration.
        note:
          nl: "Geen reactie en geen normale ademhaling: reanimeren."
          fr: "Pas de réaction ni de respiration normale : réanimer."
        links: [cpr]
      - phase: perform
        say:
          nl: Is de ademhaling normaal, leg het kind dan op de zij. Laat het niet eten of drinken.
          fr: Si la respiration est normale, couchez l'enfant sur le côté. Ne donnez rien à manger ni à boire.
        links: [side_position]
      - phase: perform
        say:
          nl: Doe warme kleren uit en neem dekens weg. Zet het kind niet in een koud bad.
          fr: Enlevez les vêtements chauds et les couvertures. Ne mettez pas l'enfant dans un bain froid.
        note:
          nl: Het handboek noemt natte doeken. Die stoppen de aanval niet en worden niet meer aangeraden.
          fr: Le manuel cite des linges humides. Ils n'arrêtent pas la crise et ne sont plus conseillés.

  - id: general
    title:
      nl: Algemeen
      fr: Général
    steps:
      - phase: confirm
        say:
          nl: Zeg me of het schokken nog bezig is. Kijk hoe laat het is.
          fr: Dites-moi si les secousses continuent. Regardez l'heure.
        note:
          nl: Een hartstilstand kan met schokken beginnen. Controleer de ademhaling zodra het stopt.
          fr: Un arrêt cardiaque peut commencer par des secousses. Contrôlez la respiration dès qu'elles cessent.
        links: [cpr]
      - phase: conditions
        say:
          nl: Zet uw telefoon op luidspreker. Verplaats de patiënt alleen bij gevaar, zoals water, een trap of verkeer.
          fr: "Mettez le haut-parleur. Ne déplacez la personne qu'en cas de danger : eau, escalier ou circulation."
      - phase: prepare
        say:
          nl: Schuif harde voorwerpen weg. Leg iets zachts en plats onder het hoofd.
          fr: Écartez les objets durs. Glissez quelque chose de mou et de plat sous la tête.
      - phase: perform
        say:
          nl: Houd de schokken niet tegen. Steek niets in de mond.
          fr: Ne retenez pas les secousses. Ne mettez rien dans la bouche.
        note:
          nl: "Vanaf 5 minuten of bij een nieuwe aanval: pas het antwoord in de fiche aan."
          fr: "Dès 5 minutes ou si une autre crise survient : corrigez la réponse dans la fiche."
      - phase: perform
        say:
          nl: Kijk naar de borst zodra het schokken stopt. Zeg "nu" bij elke ademhaling.
          fr: Dès que les secousses cessent, regardez la poitrine. Dites « maintenant » à chaque respiration.
        note:
          nl: "Geen reactie en geen normale ademhaling: reanimeren."
          fr: "Pas de réaction ni de respiration normale : réanimer."
        links: [cpr]
      - phase: perform
        say:
          nl: Is de ademhaling normaal, leg de patiënt dan op de zij. Blijf erbij en laat niet eten of drinken.
          fr: Si la respiration est normale, couchez la personne sur le côté. Restez là et ne donnez rien à manger ni à boire.
        note:
          nl: "Verwardheid na een aanval is gewoon. Zwanger: op de linkerzij."
          fr: "La confusion après une crise est habituelle. Enceinte : sur le côté gauche."
        links: [side_position]
