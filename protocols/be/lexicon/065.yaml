concepts:
  sudden_deafness:
    fiches: {"065": 10}
    nl: >-
      plotse doofheid | plotsdoofheid | (plots/ineens/opeens) doof | doof (aan/op) oor | oor doof |
      doof (geworden/opgestaan/wakker) | sudden deafness | gehoorverlies | gehoordaling |
      gehoor (weg/kwijt/weggevallen/verminderd) | hypoacusis | anacusis | perceptieverlies |
      perceptiedoofheid | oorinfarct | neurosensorieel | sensorineuraal | idiopathisch gehoorverlies |
      eenzijdige doofheid | hoor (niets/niet) meer (links/rechts/linkerkant/rechterkant/kant) |
      hoor niets (linkerkant/rechterkant)
    fr: >-
      surdité (brusque/subite/soudaine/brutale/unilatérale) | sourd d'un coup | (devenu/réveillé) sourd |
      sourd d'une oreille | oreille (sourde/morte) | (perte/baisse) (d'audition/auditive/de l'ouïe) |
      perdu (l'ouïe/l'audition) | hypoacousie | cophose | anacousie | surdité de perception |
      infarctus (de l'oreille/cochléaire) | neurosensorielle | déficit auditif
  hearing_badly:
    fiches: {"065": 7}
    nl: >-
      doofheid | potdoof | stokdoof | half doof | hardhorig | slechthorend |
      (hoor/hoort) (niets/niks/niet) meer | (hoor/hoort) (slecht/minder/amper/dof) |
      (slecht/minder) horen | geluid (gedempt/dof/vervormd/blikkerig) | klinkt (dof/ver/hol) |
      onder water horen | gehoorprobleem | oor valt uit
    fr: >-
      surdité | sourd comme un pot | à moitié sourd | dur d'oreille | malentendant | n'entends plus |
      n'entend plus rien | (entends/entend) (mal/moins/à peine) |
      sons (étouffés/assourdis/déformés/métalliques) | entends comme sous l'eau | problème d'audition |
      trouble auditif | entends de loin
  tinnitus:
    fiches: {"065": 10}
    nl: >-
      oorsuizen | oorsuizingen | tinnitus | suizen | gesuis |
      oor (suist/piept/fluit/ruist/zoemt/bromt/tuit) | oren (suizen/piepen/fluiten/tuiten) |
      (piep/gepiep/fluittoon/pieptoon/gefluit) (oor/oren) |
      (ruis/geruis/gezoem/gebrom/gerinkel/getuut) (oor/oren) | hoge toon | constante (piep/toon) |
      tuut in oor | hartslag in oor | kloppen in oor | pulsatiele tinnitus | krekels in oor |
      fantoomgeluid | lawaai in oor
    fr: >-
      acouphène | tinnitus | bourdonnement | oreille (siffle/bourdonne/tinte/grésille/sonne) |
      sifflement (oreille/oreilles) | (bruit/souffle/ronflement/bip) dans oreille | tintement |
      grésillement oreille | chuintement oreille | son aigu | sifflement (continu/permanent) |
      cœur dans l'oreille | battements dans l'oreille | acouphène pulsatile | cigales oreille | larsen |
      bruit de (coquillage/moteur) oreille
  blocked_ear:
    fiches: {"065": 8, "064": 3}
    nl: >-
      oor (dicht/toe/verstopt/potdicht) | verstopt oor | oren (dicht/toe/dichtgeklapt) |
      druk (in/op) oor | drukkend gevoel oor | vol gevoel oor | watten in oor | oorprop | oorstop |
      oorsmeer | cerumen | cerumenprop | oor uitspuiten | water in oor | buis van eustachius |
      tubaire catarre | cerulyx | oren ploppen niet
    fr: >-
      oreille (bouchée/pleine/cotonneuse) | pression dans oreille | plénitude (oreille/auriculaire) |
      coton dans l'oreille | bouchon (oreille/de cire/de cérumen) | cérumen | déboucher oreille |
      lavage d'oreille | eau dans l'oreille | trompe d'eustache | catarrhe tubaire | cerulyx |
      oreille ne se débouche pas
  noise_damage:
    fiches: {"065": 8, "005": 1}
    nl: >-
      geluidstrauma | akoestisch trauma | knaltrauma | lawaaitrauma | gehoorschade | lawaaidoofheid |
      luide (muziek/knal) | naast de (boxen/luidspreker) | oren na (concert/festival/fuif) |
      zonder oordopjes | hyperacusis | overgevoelig voor geluid | echo in oor | autofonie
    fr: >-
      traumatisme (sonore/acoustique) | trauma sonore | dommage auditif | musique trop forte |
      près des (baffles/enceintes) | oreilles après (concert/festival/soirée) | sans bouchons d'oreille |
      hyperacousie | intolérance au bruit | écho dans l'oreille | autophonie | voix résonne | diplacousie
  eardrum:
    fiches: {"065": 6, "064": 4}
    nl: >-
      trommelvlies | trommelvliesperforatie | barotrauma oor | oor na (vlucht/landing) | plop in oor
    fr: >-
      tympan | tympan (percé/perforé/crevé) | perforation tympanique | barotraumatisme oreille |
      oreille après (avion/atterrissage)
  hearing_care:
    fiches: {"065": 5}
    nl: >-
      hoorapparaat | hoortoestel | cochleair implantaat | audiogram | audioloog | gehoortest |
      slakkenhuis | gehoorzenuw | rinne | ototoxisch | otosclerose | lapperre | amplifon
    fr: >-
      appareil auditif | prothèse auditive | implant cochléaire | audiogramme | audiologue | audiométrie |
      cochlée | nerf auditif | rinne | ototoxique | otospongiose | lapperre | amplifon
examples:
  nl: |
    ik ben opgestaan en hoor links niks meer
    er zit een constante piep in mijn oor
    sinds het festival blijven mijn oren fluiten
    precies of er watten in mijn oor zitten
    aan de telefoon hoor ik rechts niemand
    alles klinkt alsof ik onder water zit
    mijn oor is ineens dichtgeslagen
    ik word gek van dat gezoem
    een voetzoeker ontplofte naast mij en nu tuit het
    ik hoor mijn hartslag in mijn oor
    sinds de landing zit er druk op mijn oren
    mijn man is van het ene moment op het andere potdoof
    de tv moet plots keihard staan
    mijn eigen stem galmt in mijn hoofd
    precies een waterval in mijn oor
    elk geluid doet zeer sinds de fuif
    ik denk dat er een prop zit, ik hoor dof
    stemmen klinken als een robot aan één kant
    ik kan niet slapen van het suizen
    plop gehoord en nu is het gehoor weg
    mijn hoorapparaat werkt maar ik versta niets meer
    m 52j plots doof re
    tinnitus sinds 2d
    v 40 gehoorverlies li acuut
    oorsuizen bilat na concert
    druk oor geen koorts
    doof 1 oor sinds vm
    piep oor li
    gehoor weg fast neg
    oor dicht + suizen
    acuut sensorineuraal gehoorverlies
    weber lateraliseert naar het gezonde oor
    pulsatiele tinnitus unilateraal
    hypoacusis met normale otoscopie
    akoestisch trauma met hyperacusis
    ik hoor langs één kant niets meer sinds ik opstond
    er zit een fluittoon in mijn oor
    het suist en ruist constant
    alles klinkt dof als onder water
    sinds het concert blijft het piepen
    ik versta de telefoon niet meer aan dat oor
    het is alsof er watten in zitten
    na de knal ben ik half doof
    het zoemt als een koelkast in mijn hoofd
    mijn gehoor is ineens weggevallen
    ik moet de tv ineens veel luider zetten
    precies een stop in mijn oren
    stemmen klinken blikkerig
    mijn oren tuiten
    ik hoor niets meer links
    ssnhl
    hypoacusis
    gehoorverlies ac
    lawaaitrauma
    gerinkel
    potdoof
    hardhorig sinds vanmorgen
    gebrom
    het geluid is weg aan één kant
    ik hoor van de ene kant niets meer
    op slag doof
    sinds het vuurwerk hoor ik alles gedempt
    mijn oor is uitgevallen
  fr: |
    je me suis levé et je n'entends plus rien à gauche
    j'ai un sifflement continu dans l'oreille
    depuis le festival mes oreilles sifflent
    comme si j'avais de l'ouate dans l'oreille
    au téléphone je n'entends personne du côté droit
    tout sonne comme sous l'eau
    mon oreille s'est bouchée d'un coup
    ce bourdonnement me rend fou
    un pétard a sauté près de moi et ça sonne
    j'entends mon coeur battre dans l'oreille
    depuis l'atterrissage ça pousse dans les oreilles
    mon mari est devenu sourd d'une minute à l'autre
    il faut mettre la télé à fond tout à coup
    ma propre voix résonne dans ma tête
    comme une cascade dans l'oreille
    le moindre bruit fait mal depuis la soirée
    je crois que j'ai un bouchon, j'entends étouffé
    les voix font robot d'un côté
    je ne sais pas dormir avec ces acouphènes
    ça a fait ploc et plus de son
    mon appareil marche mais je ne sais plus entendre
    h 52a surdité brusque dr
    acouphènes dep 2j
    f 40 perte audition g
    bourdonnements bilat post concert
    pression oreille pas de t°
    sourd 1 oreille ce matin
    sifflement oreille g
    n'entend plus fast nég
    oreille bouchée + acouph
    surdité de perception d'apparition brutale
    weber latéralisé du côté sain
    acouphène pulsatile unilatéral
    hypoacousie avec otoscopie normale
    traumatisme sonore aigu avec hyperacousie
    je n'entends plus rien d'un côté depuis le réveil
    un sifflement dans l'oreille
    ça bourdonne en permanence
    tout est étouffé comme sous l'eau
    depuis le concert ça siffle
    je ne comprends plus le téléphone de cette oreille
    comme du coton dedans
    j'entends mon pouls dans l'oreille
    à moitié sourd après la détonation
    ça ronronne comme un frigo
    mon audition a disparu d'un coup
    je dois mettre la télé beaucoup plus fort
    comme un bouchon
    les voix sont métalliques
    les oreilles qui tintent
    surdité brusque
    hypoacousie
    cophose
    acouphènes
    trauma sonore
    grésillement
    sourdingue
    dur d'oreille depuis ce matin
    chuintement
    perte de l'ouïe
    le son est coupé d'un côté
    je n'entends que d'une oreille
    sourd d'un seul coup
    depuis le pétard tout est assourdi
    mon oreille ne capte plus
