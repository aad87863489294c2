concepts:
  headache:
    fiches: {"025": 8, "034": 1, "024": 1}
    nl: >-
      hoofdpijn | koppijn | kopzeer | hoofdzeer | zeer aan (mijn/zijn) kop |
      pijn in (mijn/zijn) kop | schele hoofdpijn | barstende hoofdpijn | bonkende hoofdpijn |
      kloppende hoofdpijn | stekende hoofdpijn | cefalee | cefalgie | cephalea |
      hoofd (barst/ontploft/bonkt/bonst) | kop (barst/ontploft) | hoofd staat op springen |
      band rond hoofd | hoofd in bankschroef | druk in hoofd | steken in hoofd | gehamer in hoofd |
      kloppende slapen | zwaar hoofd | hersenpijn
    fr: >-
      mal de tête | maux de tête | mal à la tête | mal (de/au) crâne |
      mal à la (caboche/tiesse/cafetière) | céphalée | céphalalgie | céph |
      tête (va exploser/éclate/explose) | crâne (va exploser/éclate) | tête dans un étau |
      (tape/cogne/lance) dans la tête | barre au front | marteau dans la tête |
      pression dans la tête | élancements dans la tête | tempes qui battent | tête lourde |
      tête comme un seau | céphalée en casque | étau autour du crâne |
      à (se/me) taper (tête/) (mur/murs) | (cogne/tape/bat) dans (tempes/crâne)
  migraine:
    fiches: {"025": 10}
    nl: >-
      migraine | migraineaanval | migrainecrisis | oogmigraine | migraine met aura | hemicranie |
      status migrainosus | menstruele migraine | clusterhoofdpijn | clusteraanval | horton |
      spanningshoofdpijn | tensiehoofdpijn | medicatieafhankelijke hoofdpijn |
      inspanningshoofdpijn | hoesthoofdpijn | chronische hoofdpijn
    fr: >-
      migraine | migraineux | crise de migraine | migraine (ophtalmique/avec aura/cataméniale) |
      hémicrânie | état de mal migraineux | algie vasculaire de la face | cluster headache |
      horton |
      céphalée (de tension/en grappe/d'effort/médicamenteuse/chronique/pulsatile/frontale/occipitale)
  thunderclap:
    fiches: {"025": 10, "004": 3}
    nl: >-
      donderslaghoofdpijn | thunderclap | ergste hoofdpijn ooit | plotse hevige hoofdpijn |
      peracute hoofdpijn | explosieve hoofdpijn | knal in hoofd | iets geknapt in hoofd |
      bliksem in hoofd | ondraaglijke hoofdpijn
    fr: >-
      céphalée en coup de tonnerre | céphalée (brutale/explosive/ictale) | pire mal de tête |
      mal de tête (brutal/foudroyant/atroce/insupportable) | explosion dans la tête |
      quelque chose a (claqué/pété) dans la tête | coup de poignard dans la tête |
      comme un coup de (tonnerre/marteau/poignard/massue) tête
  intracranial_cause:
    fiches: {"025": 6, "004": 3}
    nl: >-
      subarachnoïdale bloeding | sab | hersenaneurysma | sinustrombose |
      intracraniële (overdruk/hypertensie) | hersendruk | hydrocefalie | vp-shunt | drain in hoofd
    fr: >-
      hémorragie (méningée/sous-arachnoïdienne) | hsa | anévrisme cérébral |
      thrombophlébite cérébrale | hypertension intracrânienne | htic | hydrocéphalie |
      dérivation ventriculaire
  meningism:
    fiches: {"025": 6, "072": 2}
    nl: >-
      meningitis | hersenvliesontsteking | nekkramp | nekstijfheid | nekstijf | meningisme |
      meningeale prikkeling | kernig | brudzinski | encefalitis | kin niet op borst |
      stijve nek met koorts
    fr: >-
      méningite | syndrome méningé | méningisme | raideur (de nuque/méningée) | nuque raide |
      kernig | brudzinski | encéphalite | méningocoque | ne sait plus plier la nuque
  neuralgia:
    fiches: {"025": 6, "064": 1}
    nl: >-
      trigeminusneuralgie | aangezichtspijn | occipitalisneuralgie | neuralgie van arnold |
      arteriitis temporalis | reuscelarteriitis | postpunctiehoofdpijn | liquorlek
    fr: >-
      névralgie (du trijumeau/faciale/d'arnold) | arnoldalgie |
      artérite (temporale/à cellules géantes) | syndrome post-ponction | brèche durale |
      hypotension intracrânienne
  light_sensitivity:
    fiches: {"025": 5, "063": 1}
    nl: >-
      lichtschuw | fotofobie | fonofobie | kan geen licht verdragen |
      verdraagt geen (licht/lawaai) | licht doet pijn | in het donker liggen | aura |
      flikkerscotoom | zigzaglijnen
    fr: >-
      photophobie | phonophobie | sonophobie | ne supporte (pas/plus) (la lumière/le bruit) |
      lumière fait mal | couché dans le noir | scotome scintillant | zigzags lumineux
  migraine_medicine:
    fiches: {"025": 6}
    nl: >-
      triptaan | sumatriptan | imitrex | zomig | zolmitriptan | maxalt | relert | almogran |
      naramig | excedryn | migpriv | aimovig
    fr: >-
      triptan | sumatriptan | imitrex | zomig | zolmitriptan | maxalt | relert | almogran |
      naramig | excedryn | migpriv | aimovig
examples:
  nl: |
    mijn kop staat op ontploffen
    ineens een knal in mijn hoofd nog nooit zo'n pijn gehad
    ze ligt in het donker met haar migraine
    al drie dagen koppijn en dafalgan helpt niet
    het bonkt achter mijn ene oog
    hij houdt zijn hoofd vast en kermt van de pijn
    hoofdpijn met koorts en een stijve nek
    ik moet overgeven van de hoofdpijn
    precies een band rond mijn hoofd
    als ik hoest of buk schiet het in mijn achterhoofd
    elke dag een beetje meer zeer aan mijn kop
    ik zie eerst flikkeringen en dan begint het te kloppen
    mijn imitrex is op en ik heb een aanval
    ze verdraagt geen licht of lawaai meer
    wakker geworden van de pijn aan mijn slapen
    tijdens het vrijen plots vreselijke hoofdpijn
    hij is niet gevallen maar zijn hoofd doet zo zeer
    sinds de ruggenprik hoofdpijn als ik rechtsta
    ze heeft een drain in haar hoofd en nu veel hoofdpijn
    precies of ze met een hamer op mijn schedel kloppen
    mijn moeder heeft nooit hoofdpijn en nu wel
    scheuten in één kant van mijn hoofd
    vr 34j migraine braken
    hp 8/10 plots
    hoofdpijn geen trauma
    cefalee + fotofobie
    m 62j nieuwe hp
    hp koorts nekstijf
    gekende cluster aanval
    hp sinds 48u
    hevige hp na neurochir
    donderslaghoofdpijn vermoeden sab
    status migrainosus
    meningeale prikkeling met petechiën
    vermoeden arteriitis temporalis
    progressieve cefalee erger bij valsalva
    mijn hoofd barst
    het bonkt in mijn slapen
    het is alsof er iets knapte in mijn achterhoofd
    ik lig in het donker want licht doet pijn
    een band rond mijn schedel
    het hamert achter mijn oog
    de ergste koppijn van mijn leven
    het kwam als een donderslag
    mijn kop ontploft
    ik zie zigzaglijnen en dan begint het kloppen
    dafalgan helpt niet tegen mijn hoofd
    er wordt precies een priem in mijn hoofd gestoken
    schele hoofdpijn
    een explosie in mijn hoofd van de ene tel op de andere
    het dreunt in mijn hersenpan
    hp
    cefalee
    sab
    clusterhoofdpijn
    spanningshoofdpijn
    aura
    imitrex
    trigeminus
    arteriitis temporalis
    zeer aan mijne kop
    hoofdp acuut
    mijn kop bonst als een hamer
    ik heb zo'n zeer in mijn hoofd dat ik moet overgeven
    het klopt en bonkt boven mijn ogen
    heftige plotse hoofdpijn
  fr: |
    j'ai la tête qui va exploser
    d'un coup ça a claqué dans ma tête jamais eu aussi mal
    elle est dans le noir avec sa migraine
    trois jours de mal de crâne et le dafalgan ne fait rien
    ça tape derrière un œil
    il se tient la tête et gémit de douleur
    mal de tête avec fièvre et nuque raide
    je remets tellement j'ai mal à la tête
    comme un étau autour du crâne
    quand je tousse ou me penche ça lance derrière la tête
    chaque jour un peu plus mal à ma tête
    je vois des zigzags puis ça commence à cogner
    je n'ai plus d'imitrex et j'ai une crise
    elle ne supporte plus la lumière ni le bruit
    réveillé par une douleur aux tempes
    mal de tête atroce pendant un rapport
    il n'est pas tombé mais il a si mal au crâne
    depuis la péridurale mal de tête dès que je me lève
    elle a un drain dans la tête et très mal maintenant
    on dirait un marteau piqueur dans mon crâne
    ma mère n'a jamais de maux de tête et là oui
    des lancements d'un seul côté de la tête
    f 34a migraine vomiss
    céph 8/10 brutale
    céphalées sans trauma
    céph + photophobie
    h 62a céph inhabituelle
    céph t° raideur nuque
    avf connue en crise
    mdt depuis 48h
    céph intense post neurochir
    céphalée en coup de tonnerre suspicion d'hsa
    état de mal migraineux
    syndrome méningé avec purpura
    suspicion de maladie de horton
    céphalées progressives majorées au valsalva
    ma tête va éclater
    ça cogne dans les tempes
    comme si quelque chose avait claqué derrière la tête
    je reste dans le noir car la lumière fait mal
    un casque autour du crâne
    ça tape derrière l'œil
    le pire mal de tête de ma vie
    venu comme un coup de tonnerre
    mon crâne explose
    je vois des zigzags puis ça pulse
    le dafalgan ne fait rien pour ma tête
    comme un pic à glace dans la tête
    la tête dans un étau
    un marteau-piqueur dans le crâne
    ça tambourine
    céph
    hsa
    algie vasculaire
    céphalée de tension
    aura
    imitrex
    trijumeau
    horton
    mal à m'tiesse
    la tête comme un seau
    barre au front
    ça cogne dans ma tête comme un marteau
    j'ai si mal au crâne que je vomis
    ça bat et ça tape au-dessus des yeux
    céphalée violente et subite
