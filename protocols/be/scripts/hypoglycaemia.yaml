id: hypoglycaemia
order: 11
title:
  nl: Te lage bloedsuiker
  fr: Manque de sucre
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {any: [glucose <= 70, {all: [diabetes_cold_sweat, not given glucose > 70]}]}
withhold: {any: [diabetes_intake_unsafe, seizure = ongoing, glucose >= 180]}

variants:
  - id: general
    title:
      nl: Wakker en kan slikken
      fr: Éveillé et capable d'avaler
    steps:
      - phase: confirm
        say:
          nl: Zeg me of de patiënt beeft, zweet of vreemd doet. Meet de suiker als er een meter bij de hand is.
          fr: Dites-moi si la personne tremble, transpire ou agit bizarrement. Mesurez le sucre si un appareil est à portée de main.
        note:
          nl: Laag is tot 70 mg/dl. Wacht niet op een meting. Is de waarde hoog, geef dan geen suiker.
          fr: Bas veut dire 70 mg/dl ou moins. N'attendez pas une mesure. Si la valeur est haute, pas de sucre.
      - phase: conditions
        say:
          nl: Kijk of de patiënt goed wakker is en zelf kan slikken. Geef anders niets in de mond.
          fr: Vérifiez qu'elle est bien éveillée et avale seule. Sinon, ne mettez rien dans sa bouche.
        note:
          nl: "Suf, stuipen of twijfel over het slikken: stop hier. Zijligging bij een normale ademhaling."
          fr: "Somnolence, convulsions ou doute sur la déglutition : arrêtez ici. Position latérale si la respiration est normale."
        links: [side_position]
      - phase: prepare
        say:
          nl: Laat de patiënt rechtop zitten. Haal fruitsap, gewone frisdrank of suiker, geen light of zero.
          fr: Faites-la asseoir bien droite. Prenez du jus de fruits, un soda normal ou du sucre, pas de light ni de zéro.
      - phase: perform
        say:
          nl: Laat de patiënt zelf een glas drinken, of 4 klontjes suiker eten. Stop bij hoesten of verslikken.
          fr: Laissez-la boire elle-même un verre, ou manger 4 morceaux de sucre. Arrêtez si elle tousse ou avale de travers.
        note:
          nl: Ongeveer 15 tot 20 gram suiker. Voor een jong kind de helft, en geen harde stukken.
          fr: Environ 15 à 20 grammes de sucre. La moitié pour un jeune enfant, et pas de morceaux durs.
      - phase: perform
        say:
          nl: Geef na 15 minuten hetzelfde als het niet beter gaat en slikken nog lukt. Gaat het beter, geef dan een boterham.
          fr: Après 15 minutes sans mieux, redonnez la même chose si elle avale encore bien. Si elle va mieux, donnez une tartine.
      - phase: perform
        say:
          nl: Blijf erbij. Wordt de patiënt suf, geef dan niets meer en zeg het me meteen.
          fr: Restez près d'elle. Si elle devient somnolente, ne donnez plus rien et dites-le-moi tout de suite.
        links: [side_position, cpr]
