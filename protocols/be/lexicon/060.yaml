concepts:
  rash:
    fiches: {"060": 8, "032": 3}
    nl: >-
      uitslag | huiduitslag | rash | exantheem | erytheem | huidprobleem | huidirritatie |
      rode (vlekken/plekken/puntjes/stippen/bultjes) | vlekjes | pukkeltjes | puistjes | bobbeltjes |
      brobbels | vol (plekken/vlekken) | maculopapuleus | schilfers
    fr: >-
      éruption | éruption cutanée | rash | exanthème | érythème | problème de peau |
      irritation de la peau | (plaques/taches/points) rouges | boutons | rougeurs |
      couvert de (taches/plaques) | maculopapuleux | squames | peau qui pèle
  purpura:
    fiches: {"060": 9, "072": 2}
    nl: >-
      petechiën | purpura | niet wegdrukbaar | niet wegdrukbare (vlekjes/vlekken) | glastest |
      paarse (vlekjes/puntjes/vlekken) | puntbloedingen | spontane (blauwe plekken/bloeduitstortingen) |
      blauwe plekken zonder (reden/stoten) | henoch schönlein | vasculitis
    fr: >-
      pétéchies | purpura | purpurique | taches ne s'effacent pas | test du verre | vitropression |
      taches (violettes/mauves/violacées) | (bleus/ecchymoses/hématomes) spontanés |
      bleus sans (raison/coup) | henoch schönlein | vascularite
  shingles:
    fiches: {"060": 10}
    nl: >-
      zona | gordelroos | herpes zoster | blaasjes (flank/band/zij) | koortsblaas | koortslip | herpes |
      aciclovir | zovirax
    fr: >-
      zona | herpès zoster | éruption vésiculeuse | bande de cloques | bouton de fièvre | herpès |
      aciclovir | zovirax | feu de saint antoine
  chronic_skin_disease:
    fiches: {"060": 9}
    nl: >-
      eczeem | eczema | psoriasis | dermatitis | dermatose | acne | rosacea | pemfigoïd | pityriasis |
      huidziekte | dermatoloog | huidarts | cortisonezalf | moedervlek | wrat
    fr: >-
      eczéma | psoriasis | dermatite | dermite | dermatose | acné | rosacée | pemphigoïde | pityriasis |
      maladie de peau | dermatologue | dermato | pommade cortisone | grain de beauté | verrue | dartre
  skin_infection:
    fiches: {"060": 8}
    nl: >-
      abces | steenpuist | furunkel | karbonkel | negenoog | etterbuil | zweer op de huid |
      ontstoken (haartje/talgklier/piercing/tattoo) | talgcyste | impetigo | krentenbaard | huidinfectie |
      folliculitis | haarnestcyste | hidradenitis | schimmel | mycose | ringworm | intertrigo | smetplek |
      fucidin | daktarin
    fr: >-
      abcès cutané | abcès | furoncle | boule de pus | poil incarné | kyste (sébacé/pilonidal) |
      (piercing/tatouage) infecté | impétigo | infection (cutanée/de la peau) | folliculite | verneuil |
      mycose | champignon peau | teigne | intertrigo | pied d'athlète | fucidin | daktarin |
      clou (fesse/nuque/cou/aisselle)
  spreading_redness:
    fiches: {"060": 6, "061": 5}
    nl: >-
      wondroos | belroos | erysipelas | cellulitis | roodheid breidt uit | warme rode plek | fijt |
      omloop vinger | ingegroeide (nagel/teennagel)
    fr: >-
      érysipèle | érésipèle | cellulite infectieuse | dermohypodermite | rougeur s'étend | plaque chaude |
      panaris | ongle incarné
  childhood_rash:
    fiches: {"060": 7, "072": 4}
    nl: >-
      windpokken | waterpokken | wijnpokken | varicella | mazelen | roodvonk | rodehond |
      (vijfde/zesde) ziekte | hand-voet-mondziekte | luieruitslag | mpox | apenpokken
    fr: >-
      varicelle | poquettes | rougeole | scarlatine | rubéole | roséole | cinquième maladie |
      pieds mains bouche | érythème fessier | mpox | variole du singe
  itch_and_parasites:
    fiches: {"060": 6, "032": 2}
    nl: >-
      jeuk | jeukt | jeuksel | krabben | opengekrabd | pruritus | schurft | scabiës | luizen |
      bedwantsen | vlooien | processierups | brandnetels | rode kring | erythema migrans
    fr: >-
      démangeaisons | démange | ça gratte | se gratte | prurit | gale | poux | punaises de lit | puces |
      aoûtats | chenilles processionnaires | orties | auréole rouge | érythème migrant
  weather_on_skin:
    fiches: {"060": 6, "006": 3}
    nl: >-
      zonneallergie | zonnebrand | zonne-eczeem | warmte-uitslag | zweetuitslag | wintertenen |
      winterhanden | kloven | berenklauw
    fr: >-
      lucite | allergie au soleil | coup de soleil | boutons de chaleur | miliaire | engelures |
      gerçures | crevasses | berce du caucase
examples:
  nl: |
    ik sta vol rode plekjes over heel mijn lijf
    een band met blaasjes op mijn zij die brandt
    de vlekjes gaan niet weg als ik er een glas op duw
    hij heeft overal blauwe plekken en heeft zich niet gestoten
    dikke etterbuil onder mijn oksel
    mijn eczeem staat helemaal open
    ik krab mij kapot vooral 's nachts
    rode warme plek op mijn buik die groter wordt
    paarse puntjes op haar benen en koorts
    ik denk dat het de zona is
    mijn tattoo is ontstoken
    gele korstjes rond zijn mond
    bultjes na een dag in de zon
    pijnlijke bobbel in mijn bilspleet
    schimmel onder de borsten
    ze heeft de wijnpokken en de blaasjes etteren
    rode kring op mijn rug die uitdijt
    mijn vel schilfert en ziet vuurrood
    uitslag in de intieme zone
    heel het gezin heeft jeuk tussen de vingers
    handen vol brobbels van het poetsproduct
    v 70j zona thorax
    m 25 rash romp geen dyspnoe
    petechien + T 39
    abces bil 3d
    uitslag wegdrukb
    jeuk alg sinds 1w
    furunkel nek m 40
    huidinf gelaat
    vlekjes nt wegdrukbaar
    maculopapuleus exantheem zonder systemische klachten
    purpura op de onderste ledematen
    bewoner met vermoeden van scabiës
    opstoot van psoriasis met erytrodermie
    geïnfecteerde talgcyste op de rug
    ik sta vol rode bobbeltjes
    er zit een steenpuist op mijn bil
    mijn vel schilfert en nat
    een gordel van blaasjes op mijn ribben
    de vlekjes gaan niet weg onder een glas
    een rode kring die groter wordt
    het jeukt tussen mijn vingers vooral 's nachts
    gele korstjes rond de mond
    een ontstoken bult onder mijn oksel
    smetplekken onder de borsten
    een ingegroeide teennagel met etter
    mijn rug is verbrand van de zon en vervelt
    een moedervlek die veranderd is
    schimmel in de lies
    de wijnpokken
    zona
    erysipelas
    impetigo
    exantheem
    furunkel
    psoriasis
    scabiës
    cellulitis
    dermatitis
    wratten
    luizen
    fijt
    koortsblaas
    rash
    droge plekken die vervellen en jeuken
    mijn rug staat vol puisten
    een zweer die niet geneest
    kloven in mijn handen
    een rode vlek die uitbreidt
  fr: |
    je suis couvert de petits boutons rouges
    une bande de cloques qui brûle sur le côté
    les taches ne partent pas quand j'appuie avec un verre
    il a des bleus partout sans s'être cogné
    grosse boule de pus sous le bras
    mon eczéma suinte de partout
    je me gratte au sang surtout la nuit
    une plaque rouge et chaude sur le ventre qui grandit
    des points mauves sur les jambes et de la fièvre
    je crois que c'est un zona
    mon tatouage s'est infecté
    des croûtes jaunes autour de la bouche
    plein de boutons après une journée au soleil
    un gros bouton très douloureux sur la fesse
    des champignons sous les seins
    elle a les poquettes et ça s'infecte
    un rond rouge dans le dos qui s'élargit
    ma peau pèle et elle est écarlate
    des boutons sur les parties intimes
    toute la famille se gratte entre les doigts
    les mains irritées par le produit de nettoyage
    f 70a zona thorax
    h 25 rash tronc pas de dyspnée
    pétéchies + T 39
    abcès fesse 3j
    érupt cut s'efface
    prurit généralisé 1 sem
    furoncle nuque h 40
    inf cutanée visage
    taches non effaçables
    exanthème maculopapuleux sans signes généraux
    purpura des membres inférieurs
    résident avec suspicion de gale
    poussée de psoriasis érythrodermique
    kyste sébacé surinfecté
    un furoncle sur la fesse
    ma peau pèle et suinte
    une ceinture de vésicules sur les côtes
    les taches ne partent pas sous un verre
    un rond rouge qui s'agrandit
    ça démange entre les doigts surtout la nuit
    mon eczéma est à vif
    une boule enflammée sous l'aisselle
    des rougeurs sous les seins
    mon tatouage est infecté
    un ongle incarné avec du pus
    un coup de soleil qui pèle
    un grain de beauté qui a changé
    une mycose à l'aine
    les poquettes
    zona
    érysipèle
    impétigo
    exanthème
    anthrax
    psoriasis
    gale
    cellulite
    dermatite
    verrues
    poux
    panaris
    bouton de fièvre
    rash
    kyste infecté
    des plaques sèches qui pèlent
    le dos couvert de pustules
    un bouton qui ne guérit pas
    des crevasses aux mains
    une rougeur qui s'étend
