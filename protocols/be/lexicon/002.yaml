concepts:
  assault:
    fiches: {"002": 10}
    nl: >-
      vechtpartij | gevochten | aan het vechten | in elkaar (geslagen/geklopt/getimmerd) |
      ineengeslagen | afgeranseld | afgetroefd | toegetakeld | aframmeling | pak (slaag/rammel) |
      slagen en verwondingen | mishandeld | mishandeling | geweldpleging | caféruzie | knokpartij |
      op de vuist | handgemeen | gemolesteerd | verkeersagressie | gaybashing |
      in (mekaar/elkaar) (geklopt/geslagen/getrapt) |
      (beginnen/zitten/staan) (kloppen/stampen/slaan/meppen) |
      (gasten/kerels/mannen) (kloppen/geklopt/stampen)
    fr: >-
      bagarre | rixe | tabassé | passage à tabac | roué de coups | coups et blessures | agressé |
      agression | cassé la (gueule/figure) | se battent | s'est battu | venus aux mains | lynché |
      molesté | baston | raclée | dérouillée | margaille | voies de fait | castagne |
      constat de coups | tapent dessus | margaye | rammeling |
      ramassé une (raclée/tripotée/dégelée/danse)
  blow:
    fiches: {"002": 7, "033": 2}
    nl: >-
      vuistslag | kopstoot | (slagen/klappen/kletsen) gekregen |
      (mot/toek/djoef/lap/muilpeer) (gekregen/gegeven) | op zijn (bakkes/muil/smoel) geslagen |
      geslagen door | heeft (mij/haar/hem) geslagen | slaat (mij/haar) | geschopt door |
      gestampt | boksbeugel | baseballknuppel | matrak | bont en blauw
    fr: >-
      coup de (poing/boule/batte/matraque) | coups de pied | reçu des coups |
      (m'a/l'a) (frappé/cogné/tapé) | me (frappe/tape/bat) | frappé par | giflé | baffe |
      pris une (beigne/mandale/torgnole) | poing américain | tapé dessus
  sexual_assault:
    fiches: {"002": 10}
    nl: >-
      verkracht | verkrachting | groepsverkrachting | aangerand | aanranding |
      seksueel (misbruik/geweld) | misbruikt | gedwongen (seks/tot seks) | seks tegen haar wil |
      betast | bepoteld | zedenfeiten | incest | zsg | zich vergrepen aan |
      ongewenste intimiteiten
    fr: >-
      viol | violée | violeur | viol collectif | (agression/abus/violence) sexuelle |
      abusé d'elle | abusé de moi | attouchements | rapport (forcé/non consenti) |
      forcée à coucher | inceste | cpvs | fait de mœurs | attentat à la pudeur | tripotée | abusée |
      abusé par
  domestic_violence:
    fiches: {"002": 10, "067": 2}
    nl: >-
      (huiselijk/echtelijk/intrafamiliaal) geweld | partnergeweld | ifg | kindermishandeling |
      oudermishandeling | losse handjes | niet-accidenteel letsel | familieruzie
    fr: >-
      violence (conjugale/domestique/intrafamiliale) | (femme/enfant) battue | maltraitance |
      maltraité | sévices | levé la main sur | mari violent | différend familial
  threat_or_robbery:
    fiches: {"002": 5, "005": 2}
    nl: >-
      ruzie | ambras | aangevallen door | bedreigd | overvallen | beroofd | handtasdiefstal |
      sacjacking | homejacking | dader | belager | agressie | hooligans | buitenwipper |
      pepperspray | vastgebonden | geweld
    fr: >-
      dispute | altercation | attaqué par | menacé | dépouillé | racketté | sac arraché |
      sacjacking | homejacking | agresseur | hooligans | sorteur | spray au poivre | gazé |
      ligoté | séquestré | violence
  manual_assault:
    fiches: {"002": 6, "030": 4}
    nl: >-
      bij de keel gegrepen | keel dichtgeknepen | aan de haren gesleurd |
      tegen de muur (geduwd/gesmeten)
    fr: >-
      pris à la gorge | serré le cou | tirée par les cheveux | (plaqué/jeté) contre le mur
examples:
  nl: |
    ze zijn hier met een man of vijf aan het vechten voor het café
    mijn vriend heeft mij weer geslagen
    hij heeft een toek op zijn bakkes gekregen
    ze bleven stampen terwijl hij op de grond lag
    mijn dochter is vannacht verkracht
    ik werd wakker zonder kleren bij een vreemde en ik wou dat niet
    hij heeft dingen met mij gedaan tegen mijn zin
    de buurvrouw roept om hulp, haar man klopt erop
    ze hebben oma omvergeduwd om haar sacoche te pakken
    een bende jongeren heeft mijn zoon afgetroefd
    mijn ex heeft mij bij de keel gepakt
    de buitenwipper heeft hem hard aangepakt
    dat kindje staat vol blauwe plekken, de stiefvader doet dat
    de buschauffeur kreeg klappen van een reiziger
    ruzie met de gebuur is uit de hand gelopen
    supporters gaan elkaar te lijf
    inbrekers hebben ons vastgebonden en geslagen
    ik heb een papier nodig van mijn letsels voor de klacht bij de politie
    ze is helemaal overstuur nadat ze werd aangevallen
    iemand heeft een barkruk op hem kapotgeslagen
    de trainer heeft aan mijn kind gezeten
    vechtp 2 gew pol tp
    s&v m 24j
    ifg vr 35j slagen gelaat
    zedenfeit vr 19j
    so agressie kopstoot
    caféruzie 1 gewonde
    attest slagen verw
    diefstal met geweld so gekneusd
    pol vraagt zw na vechtpartij
    vermoeden kindermish 4j
    multipele hematomen na partnergeweld
    vermoeden van niet-accidenteel trauma bij kleuter
    slachtoffer seksueel geweld voor forensisch onderzoek
    afweerletsels en orbitahematoom na vuistslagen
    acute stressreactie na fysieke agressie
    ze hebben hem in mekaar getimmerd
    hij is afgetroefd door een bende
    mijn ex heeft mij bont en blauw geslagen
    ze zijn aan het vechten voor het café
    hij heeft een pak rammel gekregen
    ze hebben op hem gestampt toen hij op de grond lag
    ik heb een toek op mijn bakkes gekregen
    mijn man heeft mij bij mijn haar door de keuken gesleurd
    hij heeft mij betast en ik wou dat niet
    ik ben wakker geworden zonder kleren en ik denk dat er iets gebeurd is
    mijn dochter is misbruikt door haar stiefvader
    ze hebben haar sjakosj afgetrokken en haar omvergeduwd
    de buitenwipper heeft hem een vuist gegeven
    hooligans gaan op de vuist
    de buren hebben ambras en zij roept om hulp
    hij heeft losse handjes
    hij heeft mij gedwongen tot seks
    met een baseballbat bewerkt
    pepperspray in mijn gezicht gespoten door een overvaller
    hij is toegetakeld en afgeranseld
    de chauffeur is aangevallen door een reiziger
    knokpartij na de match
    s&v
    zedenfeit
    vechtp 3 pers
    partnergeweld
    kindermishandeling
    ze hebben hem een pandoering gegeven en op zijn muil geklopt
    hij zat aan mij tegen mijn goesting
    ze hebben hem een paar meppen en stampen verkocht
    hij is door zijn stiefvader mishandeld
    mijn vriend heeft mij tegen de muur gesmeten
    ze zijn met stoelen naar elkaar aan het smijten
    ze heeft een blauw oog van haar partner
    hij heeft mij in de struiken getrokken en mijn kleren afgerukt
    mijn slipje is kapot en ik weet niet wat hij gedaan heeft
    een groepje jongeren heeft hem bewerkt
    de klant heeft de ober neergeslagen
    hij kreeg een kopstoot in een ruzie
    ze hebben op hem zitten kloppen
    hij heeft troef gekregen
  fr: |
    ils sont cinq à se taper dessus devant le café
    mon compagnon m'a encore frappée
    il a ramassé un pain dans la figure
    ils shootaient dedans alors qu'il était à terre
    ma fille a été violée cette nuit
    je me suis réveillée nue chez un inconnu, je ne voulais pas
    il m'a forcée à faire des choses
    la voisine crie au secours, son mari la bat
    on a poussé mamy pour lui voler sa sacoche
    une bande est tombée sur mon fils
    mon ex m'a attrapée à la gorge
    le sorteur l'a bien amoché
    le petit est couvert de bleus, c'est le beau-père
    le chauffeur du bus a pris des coups d'un voyageur
    la dispute avec le voisin a dégénéré
    des supporters se castagnent
    des voleurs nous ont attachés et battus
    il me faut un constat de coups pour porter plainte
    elle est sous le choc après s'être fait attaquer
    on lui a cassé un tabouret sur le dos
    l'entraîneur a touché mon enfant
    rixe 2 blessés pol sp
    c&b h 24a
    violences conj f 35a coups visage
    fait de moeurs f 19a
    vict agression coup de boule
    bagarre café 1 blessé
    constat lésions cbv
    vol avec violence vict contusionnée
    police dem amb après bagarre
    susp maltraitance enf 4a
    hématomes multiples sur violences conjugales
    suspicion de traumatisme non accidentel
    victime de violences sexuelles pour examen médico-légal
    lésions de défense et hématome périorbitaire
    état de stress aigu après agression physique
    ils l'ont passé à tabac
    il s'est fait démolir par une bande
    mon ex m'a mis une raclée
    ça se bastonne devant le café
    il a reçu une rammeling
    ils lui ont shooté dedans quand il était à terre
    j'ai pris un pain et une mandale
    mon mari m'a traînée par les cheveux
    il m'a touchée et je ne voulais pas
    je me suis réveillée déshabillée et je crois qu'on a abusé de moi
    ma fille a subi des attouchements
    on lui a arraché sa sacoche et on l'a poussée
    le sorteur lui a collé une droite
    des hooligans se tapent dessus
    les voisins se disputent et elle crie au secours
    il a levé la main sur moi
    il m'a obligée à avoir un rapport
    tabassé à la batte
    gazé à la lacrymo par un voleur
    il s'est fait casser la gueule
    le chauffeur a été molesté
    rixe après le match
    cbv
    fait de mœurs
    vif
    altercation coups échangés
    maltraitance sur enfant
    ils se cognent et se castagnent à la kermesse
    il lui a mis un coup de boule
    ils lui ont mis des baffes et des coups de pied
    battu par son beau-père
    mon compagnon m'a jetée contre le mur
    ils se lancent des chaises
    elle a un œil au beurre noir à cause de son conjoint
    il m'a entraînée dans les buissons et a arraché mes vêtements
    ma culotte est déchirée et je ne sais pas ce qu'il a fait
    des jeunes lui sont tombés dessus
    le client a mis le serveur au tapis
    il s'est fait dérouiller
    on l'a lynché
    il a ramassé une tripotée
