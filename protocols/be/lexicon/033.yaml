concepts:
  fracture:
    fiches: {"033": 9}
    nl: >-
      fractuur | botbreuk | beenbreuk | armbreuk | polsbreuk | heupbreuk | heupfractuur |
      femurfractuur | enkelfractuur | ribfractuur | bekkenfractuur | wervelfractuur |
      collumfractuur | open breuk | gebroken | iets gebroken | bot steekt (uit/eruit) |
      hoorde (krak/kraken) | rare hoek | (been/arm/voet/pols/vinger) staat scheef | standafwijking |
      verkort en geëxoroteerd | pouteau-colles | fract
    fr: >-
      fracture | fracturé | cassé | jambe cassée | bras cassé | col du fémur |
      fracture (ouverte/de hanche/du bassin/de côtes) | fêlure | côte fêlée |
      os (sort/ressort/dépasse) | entendu (crac/craquer) | drôle d'angle |
      (jambe/bras/pied/poignet/doigt) de travers | déformation du membre |
      raccourcissement et rotation externe | pouteau-colles | bimalléolaire | fract
  sprain_or_dislocation:
    fiches: {"033": 9}
    nl: >-
      verstuikt | verstuiking | verzwikt | (voet/enkel) omgeslagen | verstoken voet |
      (knie/enkel) verdraaid | verwrongen | distorsie | uit de kom | ontwricht | luxatie |
      uit de haak geschoten | kneuzing | gekneusd | contusie | spierscheur | zweepslag |
      (ligamenten/kruisband/pees/achillespees) gescheurd | meniscus |
      kan niet (steunen/erop staan) |
      (schouder/knie/elleboog/heup/vinger) (staat/ligt/hangt) (uit/eruit) |
      (komt/kwam) (slecht/verkeerd) neer
    fr: >-
      entorse | foulé | foulure | (cheville/pied/genou) tordu | (pied/cheville) a tourné | déboîté |
      démis | luxation | luxé | contusion | froissé un muscle | claquage | déchirure musculaire |
      ligaments (déchirés/croisés) | rupture (du tendon/d'achille) | ménisque |
      ne sait plus (s'appuyer/poser le pied) | impotence fonctionnelle
  amputation:
    fiches: {"033": 10, "069": 2}
    nl: >-
      amputatie |
      (vinger/hand/arm/been/voet/teen/duim/vingertop) (eraf/afgerukt/afgezaagd/afgesneden/afgehakt) |
      afgerukt | verbrijzeld | degloving | gespietst | doorboord | ijzeren staaf in
    fr: >-
      amputation |
      (doigt/main/bras/jambe/pied/orteil/pouce/phalange) (arraché/sectionné/coupé net/tranché) |
      broyé | dégantage | empalé | embroché | transpercé | barre de fer dans |
      (doigt/doigts/main) par terre
  trauma:
    fiches: {"033": 7}
    nl: >-
      trauma | polytrauma | thoraxtrauma | buiktrauma | stomp trauma | hoogenergetisch |
      arbeidsongeval | werkongeval | sportongeval | sportblessure | geblesseerd | bezeerd |
      zwaar gewond | gekwetst | miltruptuur | dwarslaesie
    fr: >-
      trauma | traumatisme | polytrauma | trauma (thoracique/abdominal/fermé) | haute cinétique |
      accident (de travail/de sport/domestique) | blessure sportive |
      grièvement blessé | amoché | esquinté | rupture de rate | lésion médullaire
  low_fall:
    fiches: {"033": 7, "034": 2, "018": 1}
    nl: >-
      gestruikeld | uitgegleden | uitgeschoven | gestrunkeld | gesukkeld over | onderuit gegaan |
      valpartij | valincident | lelijke val | smak gemaakt | tuimeling | op zijn doos gegaan |
      van (stoel/trapje/paard/trampoline/schommel) gevallen | uit bed gevallen | trede gemist |
      misstapt | val uit stand
    fr: >-
      trébuché | glissé | pris les pieds | mauvaise chute |
      chute (de sa hauteur/mécanique/de plain-pied) | s'est (étalé/vautré/ramassé/viandé) |
      pris une (gamelle/pelle) | cumulet |
      tombé (de sa chaise/de l'escabelle/de cheval/du trampoline/du lit/de la balançoire) |
      raté une marche | faux pas | berdouf
  mechanism:
    fiches: {"033": 6, "069": 2}
    nl: >-
      tackle | getackeld | trap van (paard/koe) | stamp gekregen | tussen de deur |
      op (voet/teen) laten vallen | kettingzaag | cirkelzaag | slijpschijf | hakselaar |
      grasmachine | houtkliever | vuurwerk in hand | ontploffing | ijzel | skateboard
    fr: >-
      tacle | taclé | coup de sabot | encorné | coincé dans la porte |
      tombé sur (le pied/l'orteil) | tronçonneuse | scie circulaire | disqueuse | broyeur |
      tondeuse | fendeuse | pétard dans la main | explosion | verglas | skate
examples:
  nl: |
    oma is gevallen en haar been ligt naar buiten gedraaid
    hij heeft zijn voet omgeslagen op de voetbal
    het bot steekt door zijn scheenbeen
    zijn schouder is uit de kom
    hij heeft twee vingers afgezaagd
    ze is uitgeschoven op het ijs en haar pols staat scheef
    ik hoorde krak in mijn knie
    het paard heeft in haar buik gestampt
    mijn zoontje is van de trampoline gevallen en houdt zijn arm vast
    hij kreeg een balk op zijn voet
    met haar vingers tussen de autodeur
    pa is over de mat gestruikeld en heeft veel pijn aan zijn heup
    hij is op een ijzeren pin van het hek terechtgekomen
    vuurwerk is in zijn hand ontploft
    ik ben met mijn ribben op de badrand gevallen
    na de tackle voelt hij zijn benen niet
    zijn arm zat in de machine en hangt er half af
    mijn enkel is dik en blauw ik kan er niet op staan
    ze is van een keukentrapje gedonderd
    met de hamer op mijn duim geslagen
    op mijn staartbeen gevallen
    zijn pink staat in een rare hoek na het basketten
    vr 86j val heup
    open # onderbeen
    m 25j lux schouder
    ao amputatie vinger
    distorsie enkel re
    val pols fract
    trauma knie sport
    val ow pijn arm
    contusie ribben
    vermoeden collumfractuur met verkorting en exorotatie
    stomp abdominaal trauma
    gedisloceerde distale radiusfractuur
    penetrerend thoraxtrauma
    achillespeesruptuur
    ze is van het trapje gemist en haar enkel staat dik
    het bot steekt eruit
    zijn schouder hangt uit de kom
    ik hoorde iets kraken in mijn knie bij het voetballen
    ze is uitgegleden op het ijs en kan niet op haar been staan
    hij is van zijn paard gevallen
    zijn vinger staat de verkeerde kant op
    haar been ligt korter en naar buiten gedraaid
    ik heb mijn knoesel omgeslagen
    hij is van de trampoline gevlogen op zijn elleboog
    een koe heeft hem tegen zijn ribben gestampt
    met de slijpschijf in zijn bovenbeen
    zijn hand is eraf
    ze is in de douche onderuitgegaan op haar stuitje
    een zware steen op zijn voet
    mijn achillespees is geknapt
    hij is verkeerd neergekomen bij het turnen
    met de kettingzaag in zijn been
    ik heb mij mispakt en mijn pols verstuikt
    fx
    collumfractuur
    distorsie
    luxatie
    contusie
    ao val
    zweepslag kuit
    gescheurde ligamenten
    skiën
    skateboard
    zijn sleutelbeen steekt uit na een tackle
    ze is over de hond gevallen en haar pols staat scheef
    hij kan niet meer op zijn voet staan na een sprong
    zijn knie is weggeschoten op de padel
    ze is van de stoel gevallen en haar zij doet zeer
  fr: |
    mamy est tombée et sa jambe est tournée vers l'extérieur
    il s'est tordu le pied au foot
    l'os sort de son tibia
    son épaule est déboîtée
    il s'est scié deux doigts
    elle a glissé sur le verglas et son poignet est de travers
    j'ai entendu crac dans mon genou
    le cheval lui a donné un coup de sabot dans le ventre
    mon fils est tombé du trampoline et se tient le bras
    il a reçu une poutre sur le pied
    les doigts pris dans la portière
    papa s'est pris les pieds dans le tapis et a très mal à la hanche
    il s'est empalé sur la grille
    un pétard a explosé dans sa main
    je suis tombé les côtes sur le bord de la baignoire
    après le plaquage il ne sent plus ses jambes
    son bras a été pris dans la machine il est à moitié arraché
    ma cheville est grosse et bleue je ne sais plus marcher
    elle a dégringolé de l'escabelle
    un coup de marteau sur le pouce
    je suis tombée sur le coccyx
    son petit doigt fait un drôle d'angle après le basket
    f 86a chute hanche
    # ouverte jambe
    h 25a lux épaule
    at amputation doigt
    entorse cheville dte
    chute poignet fract
    trauma genou sport
    chute vp dlr bras
    contusion côtes
    suspicion de fracture du col avec rotation externe
    traumatisme abdominal fermé
    fracture déplacée du radius distal
    traumatisme thoracique pénétrant
    rupture du tendon d'achille
    elle a raté une marche et sa cheville a gonflé
    l'os ressort
    son épaule est sortie
    j'ai entendu craquer mon genou au foot
    elle a glissé sur le verglas et ne tient plus sur sa jambe
    tombé de cheval
    son doigt part dans le mauvais sens
    sa jambe est plus courte et tournée vers l'extérieur
    je me suis croqué le pied
    éjecté du trampoline sur le coude
    une vache lui a donné un coup dans les côtes
    la disqueuse dans la cuisse
    sa main est arrachée
    elle a glissé dans la douche sur le coccyx
    une grosse pierre sur le pied
    mon tendon d'achille a claqué
    mal retombé à la gym
    la tronçonneuse dans la jambe
    je me suis foulé le poignet
    fx
    col du fémur
    entorse
    luxation
    contusion
    at chute
    claquage
    ligaments déchirés
    ski
    skate
    fract
    la clavicule ressort après un plaquage
    tombée sur le chien et son poignet est de travers
    il ne sait plus poser le pied après un saut
    son genou a lâché au padel
    tombée de la chaise et mal aux côtes
