concepts:
  recent_surgery:
    fiches: {"066": 9}
    nl: >-
      postop | post-op | postoperatief |
      (pas/net/juist/gisteren/eergisteren/onlangs/recent) geopereerd | vorige week geopereerd |
      geopereerd (gisteren/vorige week/maandag/dinsdag/woensdag/donderdag/vrijdag) |
      (na/sinds) (operatie/ingreep/narcose) | recente (operatie/ingreep) | complicatie operatie |
      nabloeding | napijn | nieuwe (heup/knie/schouder/hartklep) |
      (gal/appendix/amandelen/baarmoeder/prostaat) (gepakt/getrokken/uitgehaald)
    fr: >-
      postop | post-op | postopératoire |
      opéré (hier/avant-hier/récemment/ce matin/semaine passée/semaine dernière) |
      opéré (lundi/mardi/mercredi/jeudi/vendredi) | vient d'être opéré |
      (après/depuis) (opération/intervention/anesthésie) | suites opératoires |
      (opération/chirurgie) récente | complication opératoire | nouvelle (hanche/épaule/valve) |
      nouveau genou
  surgery:
    fiches: {"066": 6}
    nl: >-
      geopereerd | operatie | operatie gehad | ingreep | heelkunde | chirurgie | chirurg | onder het mes |
      kijkoperatie | laparoscopie | artroscopie | dagkliniek | dagziekenhuis | narcose | ontslagbrief |
      biopsie
    fr: >-
      opéré | opération | intervention chirurgicale | chirurgie | chirurgien | passé sur le billard |
      cœlioscopie | laparoscopie | arthroscopie | hôpital de jour | one day | narcose |
      anesthésie générale | lettre de sortie | biopsie
  surgical_wound:
    fiches: {"066": 10, "069": 2}
    nl: >-
      operatiewonde | operatiewond | operatielitteken | litteken (open/ettert/lekt/ontstoken) |
      wonddehiscentie | dehiscentie | platzbauch | evisceratie | naadlekkage | seroom | incisie |
      insnede | naad (open/gesprongen)
    fr: >-
      plaie (opératoire/chirurgicale) | cicatrice (ouverte/rouverte/suinte/infectée/coule) | déhiscence |
      désunion | lâchage de (suture/anastomose) | éviscération | sérome | incision | site opératoire |
      abcès de paroi
  stitches_and_dressing:
    fiches: {"066": 7, "069": 3}
    nl: >-
      (hechtingen/draadjes/nietjes/haakjes) (los/gesprongen/gelost/verwijderen/uithalen) | draadjes |
      agrafen | verband (doordrenkt/doorbloed/nat/vuil/los) | doorgelekt verband | drukverband operatie |
      vac pomp | vacuümverband
    fr: >-
      (fils/points/agrafes) (lâché/sauté/défaits) | (enlever/retirer) (fils/agrafes) | agrafes |
      pansement (trempé/imbibé/souillé/percé/décollé) | pansement vac | pression négative |
      ablation des fils
  drains:
    fiches: {"066": 8}
    nl: >-
      drain | redon | wonddrain | drainpot | drain (uitgetrokken/lekt/verstopt) | stoma | stomazakje |
      colostomie | ileostomie | peg sonde | maagsonde | voedingssonde | gastrostomie | wiek
    fr: >-
      drain | redon | drain (arraché/bouché/fuit) | stomie | poche de stomie | colostomie | iléostomie |
      anus artificiel | sonde (gastrique/de gavage/d'alimentation) | gastrostomie | mèche
  named_operation:
    fiches: {"066": 6}
    nl: >-
      (heupprothese/knieprothese) | nieuwe (heup/knie) | thp | tkp | maagverkleining | gastric bypass |
      sleeve | maagring | appendectomie | cholecystectomie |
      (galblaas/appendix/baarmoeder/amandelen) (weggenomen/verwijderd/getrokken) | hysterectomie |
      tonsillectomie | prostatectomie | mastectomie | borstvergroting | buikwandcorrectie | liposuctie |
      liesbreukoperatie | rugoperatie | hersenoperatie | knieoperatie | buikoperatie | hartoperatie |
      craniotomie | laparotomie | keizersnede | besnijdenis | vasectomie
    fr: >-
      prothèse de (hanche/genou) | nouvelle hanche | pth | ptg | réduction de l'estomac |
      bypass gastrique | sleeve | anneau gastrique | appendicectomie | cholécystectomie |
      (enlevé/retiré) (vésicule/appendice/utérus/amygdales) | hystérectomie | amygdalectomie |
      prostatectomie | mastectomie | prothèses mammaires | abdominoplastie | liposuccion |
      cure de hernie | arthrodèse | neurochirurgie | craniotomie | laparotomie | césarienne |
      circoncision | vasectomie
examples:
  nl: |
    ik ben dinsdag geopereerd en de wonde ettert
    de draadjes zijn losgekomen
    mijn verband zit vol bloed sinds ik thuis ben van de kliniek
    de drain is eruit geschoten
    koorts drie dagen na mijn nieuwe knie
    ik blijf overgeven sinds mijn maagverkleining
    ze hebben mijn galblaas weggenomen en mijn buik is keihard
    de pijnstillers van de chirurg helpen niet
    zijn amandelen zijn getrokken en hij spuwt bloed
    het litteken van de keizersnede staat open
    hevige hoofdpijn na zijn hersenoperatie
    het potje aan het darmpje loopt vol
    mijn stoma lekt langs alle kanten
    de nietjes moeten eruit en ik vind niemand
    gisteren in de dagkliniek geweest en nu heel dik
    de snee van de ingreep is rood en warm
    de chirurg zei dat ik terug binnen moet
    misselijk sinds de narcose
    er komt geel vocht uit de gaatjes van de kijkoperatie
    vorige week onder het mes gegaan en het gaat niet
    mijn borst is dubbel zo dik na de implantaten
    v 66j postop d3 koorts
    nabloeding na ae
    m 70 thp wonde lekt
    redon uit
    hechtingen los buik
    po pijn 8/10 na lap
    braken na bypass d5
    verband doorbloed postop
    peg uitgetrokken wzc
    wonddehiscentie na laparotomie
    vermoeden van naadlekkage na colectomie
    seroom na mastectomie
    liquorlek na laminectomie
    purulente drainage uit de incisie
    ze hebben vorige week mijn galblaas weggehaald en de snee is rood
    ik ben gisteren thuisgekomen uit de kliniek na mijn nieuwe heup
    de nietjes zijn losgekomen
    er komt vuil vocht uit het litteken
    het potje van de drain zit vol bloed
    sinds de ingreep heb ik koorts
    ik ben onder het mes geweest en de naad staat open
    na de keizersnede is de wonde hard
    na mijn maagverkleining houd ik niets binnen
    de plakker is doordrenkt na de kijkoperatie
    sinds de narcose kan ik niet plassen
    het gips spant na de operatie
    ze hebben mij maandag opengelegd
    ze hebben mijn baarmoeder weggenomen
    dagziekenhuis
    nabloeding
    post-op d3
    po wondinfectie
    tkp
    thp
    seroom
    laparoscopie
    na coloscopie
    heelkunde
    naadlekkage
    ontslagen na ok
    ze hebben mij vrijdag opengesneden voor mijn darmen
    de naad gaat open
    waar ze gesneden hebben is het dik
    de draadjes trekken en het lekt
    ik ben pas geholpen aan mijn knie in het ziekenhuis
  fr: |
    j'ai été opéré mardi et la plaie fait du pus
    les fils ont lâché
    mon pansement est plein de sang depuis la sortie de clinique
    le drain est sorti tout seul
    de la fièvre trois jours après mon nouveau genou
    je n'arrête pas de remettre depuis ma sleeve
    on m'a enlevé la vésicule et mon ventre est tout dur
    les antidouleurs du chirurgien ne font rien
    on lui a retiré les amygdales et il crache du sang
    la cicatrice de la césarienne s'est ouverte
    gros mal de tête après son opération au cerveau
    le petit pot au bout du tuyau se remplit
    ma poche de stomie fuit de partout
    il faut enlever les agrafes et je ne trouve personne
    hôpital de jour hier et c'est fort gonflé
    là où on a ouvert c'est rouge et chaud
    le chirurgien dit que je dois rentrer
    nausées depuis la narcose
    du liquide jaune sort des petits trous de la coelio
    passé sur le billard la semaine passée et ça ne va pas
    mon sein a doublé après la pose des prothèses
    f 66a postop j3 fièvre
    saignement post amygdalectomie
    h 70 pth plaie coule
    redon arraché
    sutures lâchées abdo
    dlr po 8/10 après lap
    vomi post bypass j5
    pst imbibé postop
    gastrostomie arrachée mrs
    déhiscence de plaie après laparotomie
    suspicion de fuite anastomotique après colectomie
    sérome après mastectomie
    fuite de lcr après laminectomie
    écoulement purulent du site opératoire
    on m'a enlevé la vésicule la semaine passée et la cicatrice est rouge
    rentré hier de la clinique après ma prothèse de hanche
    les agrafes ont lâché
    un liquide sale sort de la cicatrice
    le flacon du drain est plein de sang
    de la fièvre depuis l'intervention
    les calmants du chirurgien ne font rien
    passé sur le billard et la couture s'ouvre
    après la césarienne la plaie est dure
    depuis ma sleeve je ne garde rien
    le pansement est trempé après l'arthroscopie
    depuis l'anesthésie je ne sais plus uriner
    le plâtre serre après l'opération
    on m'a ouvert lundi
    on m'a ôté la matrice
    hôpital de jour
    post-op j3
    infection site opératoire
    pth
    sérome
    cœlioscopie
    après coloscopie
    chir
    lâchage de suture
    suites opératoires
    désunion
    on m'a ouvert vendredi pour les intestins
    la couture lâche
    là où ils ont coupé c'est gonflé
    les fils tirent et ça coule
    on vient de me faire le genou à l'hôpital
