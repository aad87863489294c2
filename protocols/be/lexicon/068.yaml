concepts:
  retention:
    fiches: {"068": 10}
    nl: >-
      (kan/kon) niet (meer/) (plassen/wateren/pissen/urineren) | niet (meer/) kunnen plassen |
      urineretentie | retentie | blaasretentie | globus vesicalis | blaasglobus |
      (volle/gespannen) blaas | blaas (springt/ontploft) | water niet (maken/kwijt) | geen pipi |
      alleen druppeltjes | anurie | bladderscan | residu blaas
    fr: >-
      ne (sait/sais/peut/peux) plus (uriner/pisser/faire pipi) | n'arrive (pas/plus) à uriner |
      rétention (urinaire/d'urine/aiguë) | globe vésical | globe urinaire |
      vessie (pleine/bloquée/va éclater) | blocage urinaire | n'urine plus | quelques gouttes pipi |
      anurie | bladder scan | résidu vésical
  urinary_infection:
    fiches: {"068": 10}
    nl: >-
      blaasontsteking | cystitis | urineweginfectie | uwi | urineweg | blaasinfectie |
      valling op de blaas | (branderig/brandt/pikt/pijn) (plassen/wateren/pissen) |
      (plassen/wateren) (brandt/pikt) | dysurie | mictalgie | pollakisurie | strangurie |
      (constant/vaak) plassen | (troebele/stinkende) urine | monuril | furadantine |
      nierbekkenontsteking | pyelonefritis | nierontsteking | urosepsis
    fr: >-
      cystite | infection (urinaire/de la vessie/des reins) | inflammation de la vessie |
      froid sur la vessie | (brûle/pique/mal) (uriner/urinant/pipi) | brûlures (mictionnelles/urinaires) |
      dysurie | mictalgie | pollakiurie | uriner tout le temps | urines (troubles/malodorantes) |
      monuril | furadantine | pyélonéphrite | pyélo | urosepsis | pisser des lames de rasoir |
      tigette positive
  blood_in_urine:
    fiches: {"068": 8, "017": 5}
    nl: >-
      hematurie | bloed (plassen/wateren/pissen) | plast bloed | bloed in (urine/plas/pipi) |
      (rode/roze) urine | klonters urine
    fr: >-
      hématurie | (urine/pisse) du sang | sang dans (urines/pipi) | urines (rouges/rosées/sanglantes) |
      caillots urines
  catheter:
    fiches: {"068": 9, "066": 2}
    nl: >-
      blaassonde | verblijfsonde | urinesonde | blaaskatheter | suprapubische sonde |
      sonde (verstopt/loopt niet) | urinezak | plaszak | sondage | nefrostomie | urostoma | dubbel j |
      sonde lekt | lekt naast sonde
    fr: >-
      sonde (urinaire/vésicale/à demeure/sus-pubienne) | sonde (bouchée/ne coule plus) | poche à urine |
      sac à urine | cystocath | sondage | néphrostomie | urostomie | double j | pénilex |
      sonde fuit | fuite à côté de la sonde
  testicle:
    fiches: {"068": 10}
    nl: >-
      teelbal | testikel | testis | balzak | scrotum | (pijn/zeer) (ballen/kloten) |
      (gedraaide/dikke/gezwollen) teelbal | torsio testis | testistorsie | epididymitis | orchitis |
      bijbal | hydrocele | fournier
    fr: >-
      testicule | bourses | scrotum | scrotal | mal aux (couilles/boules/parties) | roubignoles |
      torsion testiculaire | épididymite | orchite | hydrocèle | fournier | bijoux de famille
  genital:
    fiches: {"068": 8}
    nl: >-
      penis | piemel | voorhuid | eikel | parafimosis | fimosis | balanitis | priapisme | erectie |
      penisring | soa | druiper | gonorroe | chlamydia | urethritis |
      vaginale (jeuk/afscheiding/schimmel) | witverlies | vaginitis | bartholin | schaamlip |
      (tampon/condoom) (vast/kwijt/blijven zitten) | voorwerp in (vagina/plasbuis) | verzakking baarmoeder
    fr: >-
      pénis | verge | zizi | prépuce | paraphimosis | phimosis | balanite | priapisme | érection |
      anneau pénien | mst | chaude-pisse | gonorrhée | chlamydia | urétrite | mycose vaginale |
      pertes blanches | vaginite | bartholinite | vulve | (tampon/préservatif) (coincé/resté) |
      objet dans (vagin/urètre) | descente d'organes | pilule bleue
  stones:
    fiches: {"068": 6, "013": 4, "012": 4}
    nl: >-
      niersteen | nierkoliek | niercrisis | blaassteen | urolithiasis | uretersteen | gruis nieren |
      niersteenverbrijzelaar
    fr: >-
      colique néphrétique | calcul (rénal/urinaire) | pierre aux reins | crise de reins |
      lithiase urinaire | sable dans les reins | lithotripsie
  urology:
    fiches: {"068": 6}
    nl: >-
      prostaat | prostatitis | uroloog | plasproblemen | plasklachten | urogenitaal | tamsulosine | omic |
      combodart | liespijn
    fr: >-
      prostate | prostatite | urologue | problème urinaire | troubles mictionnels | urogénital |
      tamsulosine | omic | combodart | douleur à l'aine
examples:
  nl: |
    ik kan al sinds gisteren niet meer wateren
    het brandt als ik pipi doe
    mijn blaas staat op springen en er komt niks
    er zit bloed bij mijn plas
    plots enorme pijn aan mijn linkerbal
    er komt niets meer in het zakje van de sonde
    ik moet om de vijf minuten naar het toilet voor drie druppels
    koorts en rillingen met een blaasontsteking
    zijn balzak is dik en rood
    de voorhuid zit vast achter de eikel
    ik krijg mijn tampon er niet meer uit
    al vijf uur een erectie die niet zakt
    haar urine stinkt en is troebel
    pa heeft zijn blaassonde uitgetrokken
    er komt etter uit mijn piet
    pijnlijke bol aan mijn schaamlip
    het is precies glas plassen
    weer een niersteen en nu ook koorts
    mijn prostaat speelt op, het druppelt maar
    het jeukt vanonder met wit verlies
    felle steken in de lies tot in mijn ballen
    m 81j retentie
    v 28 uwi
    vs verstopt wzc
    hematurie m 70
    pijn testis 16j acuut
    dysurie + T 39 + flankpijn
    kan nt plassen sinds 12u
    vv vaginaal
    koliek + koorts
    globus, bladderscan 900 ml
    vermoeden van torsio testis
    pyelonefritis met slagpijn in de nierloge
    suprapubische katheter uitgevallen
    acute prostatitis, nitriet positief
    ik moet de hele tijd maar er komen maar druppels
    het snijdt als ik water maak
    hij heeft sinds gisteren niet kunnen wateren en zijn onderbuik spant
    er loopt niets meer in het zakje van de sonde
    mijn plas is troebel en stinkt
    zijn bal is gezwollen en doet ineens veel pijn
    mijn urine ziet rood
    ik heb het aan mijn blaas
    hij heeft zijn katheter uitgetrokken
    pijn in mijn zij die naar de lies trekt
    de erectie gaat niet over
    er zit een tampon vast
    afscheiding en jeuk vanonder
    ik heb een kou op mijn water
    het condoom is blijven zitten
    uwi
    cystitis
    pyelonefritis
    dysurie
    hematurie
    aur
    parafimose
    epididymitis
    prostatitis
    vs verstopt
    suprapubisch
    soa
    globus
    pollakisurie
  fr: |
    je ne sais plus uriner depuis hier
    ça brûle quand je fais pipi
    ma vessie va éclater et rien ne sort
    il y a du sang dans mes urines
    très mal d'un coup au testicule gauche
    plus rien ne coule dans la poche de la sonde
    je vais à la toilette toutes les cinq minutes pour trois gouttes
    fièvre et frissons avec une cystite
    ses bourses sont grosses et rouges
    la peau est coincée derrière le gland
    je ne sais plus retirer mon tampon
    une érection qui ne passe pas depuis cinq heures
    ses urines puent et sont troubles
    papa a arraché sa sonde urinaire
    du pus sort de mon sexe
    une boule douloureuse sur la grande lèvre
    c'est comme si je pissais du verre
    encore une pierre aux reins et maintenant de la fièvre
    ma prostate recommence, ça goutte à peine
    ça gratte en bas avec des pertes blanches
    ça lance dans l'aine jusque dans les parties
    h 81a rau
    f 28 inf urinaire
    sv bouchée mrs
    hématurie h 70
    dlr testic 16a brutale
    dysurie + T 39 + dlr flanc
    pas uriné dep 12h
    ce vaginal
    colique néph + fièvre
    globe, 900 ml au bladder
    suspicion de torsion du cordon spermatique
    pyélonéphrite avec ébranlement lombaire positif
    cathéter sus-pubien tombé
    prostatite aiguë, nitrites positifs
    je dois tout le temps y aller mais il ne vient que des gouttes
    ça coupe comme des lames quand j'urine
    il n'a plus pissé depuis hier et le bas-ventre est tendu
    mes urines sont troubles et sentent fort
    une boule est gonflée dans les bourses et fait très mal
    le prépuce est coincé
    mon urine est rouge
    j'ai un froid sur la vessie
    il a arraché sa sonde
    une douleur du côté qui descend dans l'aine
    l'érection ne passe pas
    un tampon coincé
    des pertes et des démangeaisons intimes
    le préservatif est resté
    iu
    pyélo
    pna
    dysurie
    hématurie
    rau
    torsion testiculaire
    paraphimosis
    épididymite
    prostatite
    sv bouchée
    sus-pubien
    ist
    pollakiurie
    brûlures mictionnelles
    anurie
