id: burns
order: 9
title:
  nl: Brandwonden
  fr: Brûlures
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021), aangevuld met gangbare eerste hulp. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021), complétées par la pratique courante. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {any: [burn_deep, burn_percent > 0, burn_pain_remains, corrosive_on_skin, eye_product = corrosive]}

variants:
  - id: chemical
    title:
      nl: Bijtend product
      fr: Produit corrosif
    when: {given: {any: [corrosive_on_skin, eye_product = corrosive or household]}}
    steps:
      - phase: confirm
        say:
          nl: Zeg me welk product het is. Kijk of het ook in de ogen zit.
          fr: Dites-moi de quel produit il s'agit. Regardez s'il y en a aussi dans les yeux.
        note:
          nl: Laat niet naar de verpakking zoeken voor het spoelen begonnen is.
          fr: Ne faites pas chercher l'emballage avant le début du rinçage.
      - phase: conditions
        say:
          nl: Ga weg van het product en de dampen, naar een kraan of douche. Bescherm uw handen.
          fr: Éloignez-vous du produit et des vapeurs, vers un robinet ou une douche. Protégez vos mains.
        note:
          nl: "Dampen of een lek: verwittig de brandweer."
          fr: "Vapeurs ou fuite : prévenez les pompiers."
      - phase: prepare
        say:
          nl: Borstel poeder eerst droog weg. Doe besmette kleren uit, niet over het hoofd.
          fr: Brossez d'abord la poudre à sec. Enlevez les vêtements souillés, sans les passer par la tête.
      - phase: perform
        say:
          nl: Zit het in een oog, begin dan daar. Houd het open onder stromend water en spoel van de neus weg.
          fr: Si un œil est touché, commencez par lui. Tenez-le ouvert sous l'eau qui coule et rincez du nez vers l'extérieur.
        note:
          nl: Contactlenzen eruit als dat vlot gaat.
          fr: Retirer les lentilles si c'est facile.
      - phase: perform
        say:
          nl: Spoel minstens 20 minuten met veel lauw water. Laat het water niet over gezonde huid lopen.
          fr: Rincez au moins 20 minutes à grande eau tiède. Ne laissez pas l'eau couler sur la peau saine.
        note:
          nl: Vraag intussen raad aan het Antigifcentrum (070 245 245).
          fr: Pendant ce temps, demandez l'avis du Centre Antipoisons (070 245 245).
      - phase: perform
        say:
          nl: Blijf spoelen tot de hulp er is en gebruik alleen water. Houd de verpakking bij.
          fr: Rincez jusqu'à l'arrivée des secours, uniquement à l'eau. Gardez l'emballage.

  - id: general
    title:
      nl: Vuur, hete vloeistof of heet voorwerp
      fr: Feu, liquide ou objet chaud
    steps:
      - phase: confirm
        say:
          nl: Zeg me waardoor de patiënt verbrand is, en waar op het lichaam.
          fr: Dites-moi ce qui a brûlé la personne, et à quel endroit du corps.
        note:
          nl: "Brandende kleren: over de grond rollen of doven met water. Bijtend product: poeder afborstelen en blijven spoelen. Stroom: eerst uitschakelen."
          fr: "Vêtements en feu : rouler au sol ou éteindre à l'eau. Produit corrosif : brosser la poudre et rincer sans arrêt. Courant : le couper d'abord."
      - phase: conditions
        say:
          nl: Ga weg van vuur en rook. Ga naar een kraan of een douche.
          fr: Éloignez-vous du feu et de la fumée. Allez à un robinet ou à une douche.
        note:
          nl: "Niemand gaat terug naar binnen. Geen kraan: ander proper water kan ook."
          fr: "Personne ne retourne à l'intérieur. Pas de robinet : une autre eau propre convient."
      - phase: prepare
        say:
          nl: Laat koel tot lauw water lopen. Gebruik geen ijs.
          fr: Faites couler de l'eau fraîche à tiède. N'utilisez pas de glace.
      - phase: perform
        say:
          nl: Houd de brandwonde 20 minuten onder zacht stromend water.
          fr: Gardez la brûlure 20 minutes sous l'eau qui coule doucement.
        note:
          nl: Noteer het beginuur. Let op onderkoeling bij een kind, een oudere of een grote brandwonde.
          fr: Notez l'heure du début. Attention au refroidissement chez un enfant, une personne âgée ou si la brûlure est étendue.
      - phase: perform
        say:
          nl: Doe intussen juwelen, kleren en een luier uit. Laat zitten wat aan de huid kleeft.
          fr: Pendant ce temps, enlevez bijoux, vêtements et lange. Laissez ce qui colle à la peau.
      - phase: perform
        say:
          nl: Koel alleen de wonde. Houd de rest van het lichaam warm.
          fr: Ne refroidissez que la brûlure. Gardez le reste du corps au chaud.
      - phase: perform
        say:
          nl: Leg er daarna losjes vershoudfolie of een propere doek op. Smeer er niets op en laat blaren dicht.
          fr: Couvrez ensuite sans serrer, d'un film alimentaire ou d'un linge propre. N'étalez rien dessus et ne percez pas les cloques.
        note:
          nl: Geen folie op het gezicht.
          fr: Pas de film sur le visage.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
