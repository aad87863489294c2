concepts:
  gunshot:
    fiches: {"005": 10}
    nl: >-
      schotwonde | kogelwonde | neergeschoten | beschoten | aangeschoten door | doodgeschoten |
      schietpartij | schietincident | schoten (gelost/gehoord) | geschoten (op/met) |
      in (been/buik/hoofd/borst) geschoten | kogel | inschot | uitschot | schampschot |
      jachtongeval | ballistisch trauma | neergeknald | onder vuur | schutter | drive-by | gsw
    fr: >-
      (plaie/blessure/blessé) par balle | (pris/reçu) une balle |
      balle (perdue/dans le ventre/dans la jambe/dans la tête) | coup de (feu/fusil) | fusillade |
      tiré dessus | s'est tiré | tireur | échange de tirs | accident de chasse |
      orifice (d'entrée/de sortie) | trauma balistique | flingué | criblé | paf par balle |
      abattu par | canardé | canarder
  stabbing:
    fiches: {"005": 10, "002": 2}
    nl: >-
      neergestoken | messteek | steekpartij | steekincident | doodgestoken |
      gestoken met (mes/schroevendraaier/schaar/fles) |
      met een (mes/schroevendraaier/schaar) gestoken | mes in (buik/rug/borst/hals) | mesaanval |
      messentrekker | keel overgesneden | met mes bewerkt | mes zit er nog in
    fr: >-
      poignardé | coup de (couteau/cutter/machette/tournevis/hache/lame/sabre) | arme blanche |
      (attaque/agression/bagarre) au couteau | planté avec un couteau |
      couteau (planté/dans le ventre/dans le dos/dans le thorax) | égorgé | suriné | lardé |
      éventré | s'est fait planter
  firearm:
    fiches: {"005": 8}
    nl: >-
      vuurwapen | wapen | geweer | jachtgeweer | tweeloop | karabijn | pistool | revolver |
      kalasjnikov | riotgun | dienstwapen | luchtbuks | luchtdrukpistool | loodjesgeweer |
      alarmpistool | blaffer | munitie | hulzen | hagelkorrels | airsoft | granaat | kaliber |
      mitraillette
    fr: >-
      arme à feu | arme | fusil | fusil de chasse | carabine | pistolet | revolver | kalachnikov |
      kalach | riot gun | arme de service | carabine à plombs | pistolet d'alarme | flingue |
      munitions | douilles | chevrotine | airsoft | grenade | calibre | mitraillette | flashball
  blade_or_arrow:
    fiches: {"005": 7}
    nl: >-
      machete | dolk | zwaard | sabel | samoeraizwaard | katana | stiletto | knipmes |
      vlindermes | bajonet | steekwapen | kruisboog | pijl | harpoen | speer | werpster
    fr: >-
      machette | poignard | dague | épée | sabre | katana | cran d'arrêt | couteau papillon |
      baïonnette | arbalète | flèche | harpon | javelot | opinel
  penetrating_wound:
    fiches: {"005": 6, "069": 3, "033": 3}
    nl: >-
      steekwonde | penetrerend (letsel/trauma) | doorboord | gespietst | zuigende borstwonde |
      evisceratie | darmen hangen eruit
    fr: >-
      plaie (pénétrante/perforante/soufflante/transfixiante) | trauma pénétrant | transpercé |
      empalé | éviscération | boyaux sortent
  armed_crime:
    fiches: {"005": 6, "002": 3}
    nl: >-
      gewapende overval | hold-up | gewapend | moordpoging | aanslag | afrekening | gijzeling |
      amok | bedreigd met mes | terrorist
    fr: >-
      braquage | hold-up | main armée | homme armé | tentative de meurtre | attentat |
      règlement de comptes | prise d'otage | amok | menacé avec couteau | terroriste
  possible_weapon_context:
    fiches: {"005": 3, "069": 2}
    nl: >-
      mes | keukenmes | breekmes | bijl | gebroken fles | jager | schietstand | knallen |
      geluidstrauma
    fr: >-
      couteau | couteau de cuisine | cutter | hache | tesson | chasseur | stand de tir |
      détonations | traumatisme sonore
examples:
  nl: |
    er is iemand neergestoken aan het station
    ze hebben op mijn broer geschoten vanuit een auto
    hij heeft een mes in zijn buik gekregen
    ik hoorde knallen en nu ligt er een man te bloeden
    het geweer ging af bij het kuisen
    een jager heeft zijn maat geraakt met hagel
    het lemmet steekt nog tussen zijn ribben
    mijn ex heeft mij met een keukenmes gestoken
    overval op de nachtwinkel, de uitbater is geraakt
    er zit een kogelgat in zijn bil
    mijn zoontje kreeg een loodje in zijn wang
    pijl door de arm bij het boogschieten
    iemand loopt met een machete te hakken op mensen
    ze hebben zijn keel opengesneden
    hij kreeg een schroevendraaier in zijn rug tijdens een ruzie
    hij heeft zich met zijn pistool door het hoofd geschoten
    ze zetten een revolver tegen mijn hoofd, ik tril nog
    met een kapotte fles in de hals gestoken
    er werd vlak naast mijn oor gevuurd
    hij is met een bijl op zijn buurman afgegaan
    een gast trok een mes en heeft twee keer geprikt
    steekw thorax m 22j
    schotw abd pol tp
    schietp meerdere so
    messteek bovenbeen
    gsw hoofd
    steekinc dader voortvl
    jachtongeval hagel rug
    hold up 1 gew
    vuurwapen so schouder
    m 30j neergest hals
    penetrerend thoraxtrauma door steekwapen
    inschotopening zonder uitschot in de flank
    evisceratie na messteek
    spanningspneumothorax na schotwonde
    ballistisch letsel dij, tourniquet aangelegd
    hij is neergestoken op de parking
    ze hebben hem neergeknald
    het lemmet zit er nog in
    er zit een gat in zijn buik van een kogel
    ik hoorde knallen en nu ligt er iemand te bloeden
    hij heeft hagel in zijn been van een jager
    zijn geweer ging af bij het kuisen
    met een schroevendraaier in de rug gestoken
    een kapotte fles in zijn hals geduwd
    ze hebben zijn keel overgesneden
    met een bijl aangevallen
    loodje van een luchtbuks in de wang
    een kruisboog
    schietpartij vanuit een auto
    granaat ontploft aan de gevel
    hij heeft zich door het hoofd geschoten
    ze heeft haar vriend een mes in de ribben geplant
    hij zwaait met een zwaard en heeft iemand geraakt
    dolk
    messteek thorax
    steekpartij
    sw abd
    gsw
    vuurwapen so
    inschot en uitschot
    kalasjnikov
    de dader is weg en het slachtoffer heeft een mes in zijn schouder
    nagelpistool
    drie steken met een zakmes
    hij kreeg een breekmes door zijn gezicht bij een ruzie
    ballistisch letsel
    ze hebben op hem gevuurd
    een verdwaalde kogel
    hij is lek gestoken
    een schaar in zijn buik geplant
    een hakmes
    patronen en hulzen op de grond
    hij is neergestoken in zijn buik
    iemand heeft haar gestoken op straat
  fr: |
    quelqu'un s'est fait poignarder à la gare
    on a tiré sur mon frère depuis une voiture
    il a pris un couteau dans le ventre
    j'ai entendu des détonations et un homme saigne par terre
    le coup est parti en nettoyant le fusil
    un chasseur a touché son copain pendant la battue
    la lame est encore entre ses côtes
    mon ex m'a planté avec un couteau de cuisine
    braquage au night shop, le gérant est touché
    il a un trou de balle de pistolet dans la cuisse
    mon gamin a reçu un plomb dans la joue
    une flèche lui traverse le bras
    un type frappe les gens à la machette
    on lui a tranché la gorge
    un tournevis dans le dos pendant une dispute
    il s'est tiré une balle dans la tête
    ils m'ont mis un revolver sur la tempe, je tremble encore
    piqué au cou avec un tesson de bouteille par un gars
    on a fait feu juste à côté de mon oreille
    il a attaqué son voisin à la hache
    un mec a sorti une lame et l'a piqué deux fois
    plaie arme blanche thorax h 22a
    ppb abdo pol sp
    fusillade plusieurs vict
    cdc couteau cuisse
    paf tête arme à feu
    pab auteur en fuite
    acc chasse plombs dos
    hold up 1 blessé
    tir épaule vict consciente
    h 30a poignardé cou
    trauma thoracique pénétrant par arme blanche
    orifice d'entrée sans sortie au flanc
    éviscération sur coup de couteau
    pneumothorax sous tension après plaie par balle
    lésion balistique fémorale, garrot posé
    il s'est fait suriner sur le parking
    on lui a tiré dessus
    la lame est encore dedans
    il a un trou de balle dans le ventre
    j'ai entendu des détonations et quelqu'un saigne
    il a reçu de la chevrotine d'un chasseur
    le coup est parti en nettoyant son fusil
    un coup de tournevis dans le dos
    un tesson enfoncé dans le cou par un type
    on l'a égorgé
    attaqué à la hache
    un plomb de carabine dans la joue
    une arbalète
    fusillade depuis une voiture
    une grenade a explosé
    il s'est tiré une balle
    elle lui a enfoncé un couteau dans les côtes
    il a un sabre et il a touché quelqu'un
    poignard
    pab thorax
    paf
    arme blanche abdo
    plaie balistique
    orifice d'entrée
    kalachnikov
    l'auteur est parti et la victime a un couteau planté
    coup de schlass
    il s'est fait flinguer
    des plombs à la chasse
    plusieurs coups de canif
    un coup de cutter au visage dans une dispute
    lésion balistique
    ils ont fait feu
    une balle perdue
    lardé de coups de lame
    des ciseaux plantés dans le ventre
    un opinel
    des douilles par terre
    touché par des plombs à la chasse
