id: aed
order: 2
title:
  nl: AED
  fr: DEA
basis:
  nl: Naar de reanimatierichtlijnen van de European Resuscitation Council (2021, 2025). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de réanimation de l'European Resuscitation Council (2021, 2025). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {all: [arrest, not given palliative]}
withhold: given death = irreversible or expected

variants:
  - id: child
    title:
      nl: Baby of kind onder 8 jaar
      fr: Bébé ou enfant de moins de 8 ans
    when: age_years < 8
    steps:
      - phase: confirm
        say:
          nl: Nog altijd geen reactie en geen normale ademhaling? Blijf reanimeren.
          fr: Toujours pas de réaction ni de respiration normale ? Continuez la réanimation.
        note:
          nl: Ademt de patiënt normaal, dan is de AED niet nodig.
          fr: Si la personne respire normalement, le DEA n'est pas nécessaire.
        links: [cpr]
      - phase: conditions
        say:
          nl: Laat iemand anders de AED halen. Bent u alleen, blijf dan reanimeren.
          fr: Envoyez quelqu'un d'autre chercher le DEA. Si vous êtes seul, continuez la réanimation.
        note:
          nl: Ga pas verder als het toestel er is. Wie alleen is, neemt het enkel als het binnen handbereik hangt.
          fr: Ne poursuivez que lorsque l'appareil est là. Un témoin seul ne le prend que s'il est à portée de main.
      - phase: prepare
        say:
          nl: Zet het toestel aan. Maak de borst bloot en droog.
          fr: Allumez l'appareil. Dénudez la poitrine et séchez-la.
        note:
          nl: "Met twee: één persoon blijft duwen. Haal de patiënt eerst uit een plas water."
          fr: "À deux : une personne continue à pousser. Sortez d'abord la victime d'une flaque d'eau."
      - phase: prepare
        say:
          nl: Kies de kinderstand of de kinderklevers. Zijn die er niet, gebruik dan de gewone.
          fr: Choisissez le mode enfant ou les électrodes pour enfant. S'il n'y en a pas, prenez les électrodes normales.
        note:
          nl: "Vanaf ongeveer 25 kg: zoals bij een volwassene."
          fr: "Dès 25 kg environ : comme chez l'adulte."
      - phase: perform
        say:
          nl: Kleef één klever vooraan op de borst. Kleef de andere op de rug, tussen de schouderbladen.
          fr: Collez une électrode devant, sur la poitrine. Collez l'autre dans le dos, entre les omoplates.
        note:
          nl: De klevers mogen elkaar niet raken.
          fr: Les électrodes ne doivent pas se toucher.
      - phase: perform
        say:
          nl: Niemand raakt de patiënt nog aan. Luister naar het toestel.
          fr: Que plus personne ne touche la victime. Écoutez l'appareil.
      - phase: perform
        say:
          nl: Vraagt het toestel een schok? Kijk of niemand de patiënt aanraakt en druk op de knop.
          fr: L'appareil demande un choc ? Vérifiez que personne ne touche la victime et appuyez sur le bouton.
        note:
          nl: "Sommige toestellen geven de schok zelf. Geen schok nodig: meteen verder duwen."
          fr: "Certains appareils donnent le choc eux-mêmes. Pas de choc conseillé : reprendre aussitôt les compressions."
      - phase: perform
        say:
          nl: Duw meteen verder op de borst. Laat de klevers zitten en doe wat het toestel zegt.
          fr: Recommencez tout de suite à pousser. Laissez les électrodes en place et suivez l'appareil.
        note:
          nl: Het toestel meet om de 2 minuten opnieuw.
          fr: L'appareil refait une analyse toutes les 2 minutes.
        metronome: 110
        links: [cpr]

  - id: adult
    title:
      nl: Volwassene of kind vanaf 8 jaar
      fr: Adulte ou enfant dès 8 ans
    steps:
      - phase: confirm
        say:
          nl: Nog altijd geen reactie en geen normale ademhaling? Blijf reanimeren.
          fr: Toujours pas de réaction ni de respiration normale ? Continuez la réanimation.
        note:
          nl: Ademt de patiënt normaal, dan is de AED niet nodig.
          fr: Si la personne respire normalement, le DEA n'est pas nécessaire.
        links: [cpr]
      - phase: conditions
        say:
          nl: Laat iemand anders de AED halen. Bent u alleen, blijf dan reanimeren.
          fr: Envoyez quelqu'un d'autre chercher le DEA. Si vous êtes seul, continuez la réanimation.
        note:
          nl: Ga pas verder als het toestel er is. Wie alleen is, neemt het enkel als het binnen handbereik hangt.
          fr: Ne poursuivez que lorsque l'appareil est là. Un témoin seul ne le prend que s'il est à portée de main.
      - phase: prepare
        say:
          nl: Zet het toestel aan. Maak de borst bloot en droog.
          fr: Allumez l'appareil. Dénudez la poitrine et séchez-la.
        note:
          nl: "Met twee: één persoon blijft duwen. Haal de patiënt eerst uit een plas water."
          fr: "À deux : une personne continue à pousser. Sortez d'abord la victime d'une flaque d'eau."
      - phase: perform
        say:
          nl: Kleef één klever onder het rechtersleutelbeen. Kleef de andere op de linkerzij, onder de oksel.
          fr: Collez une électrode sous la clavicule droite. Collez l'autre sur le côté gauche, sous l'aisselle.
        note:
          nl: Links en rechts van de patiënt, zoals op de tekening. Niet op een pacemaker, pleister of juweel.
          fr: Gauche et droite de la victime, comme sur le dessin. Pas sur un pacemaker, un patch ou un bijou.
      - phase: perform
        say:
          nl: Niemand raakt de patiënt nog aan. Luister naar het toestel.
          fr: Que plus personne ne touche la victime. Écoutez l'appareil.
      - phase: perform
        say:
          nl: Vraagt het toestel een schok? Kijk of niemand de patiënt aanraakt en druk op de knop.
          fr: L'appareil demande un choc ? Vérifiez que personne ne touche la victime et appuyez sur le bouton.
        note:
          nl: "Sommige toestellen geven de schok zelf. Geen schok nodig: meteen verder duwen."
          fr: "Certains appareils donnent le choc eux-mêmes. Pas de choc conseillé : reprendre aussitôt les compressions."
      - phase: perform
        say:
          nl: Duw meteen verder op de borst. Laat de klevers zitten en doe wat het toestel zegt.
          fr: Recommencez tout de suite à pousser. Laissez les électrodes en place et suivez l'appareil.
        note:
          nl: Het toestel meet om de 2 minuten opnieuw.
          fr: L'appareil refait une analyse toutes les 2 minutes.
        metronome: 110
        links: [cpr]
