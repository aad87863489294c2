concepts:
  unwell:
    fiches: {"026": 6}
    nl: >-
      onwel | onwel geworden | malaise | algemene malaise | onpasselijk |
      voelt zich niet (goed/lekker/wel) | voel me niet (goed/lekker) | niet goed geworden |
      (voelt zich/voel me) (slecht/raar/ziek/belabberd/ellendig/beroerd/aardig) | slecht geworden |
      mottig | ongesteld geworden op straat | niet in (zijn/haar) (haak/sas/plooi) | niet in orde |
      niet op (zijn/haar) gemak | niet in (zijn/haar) gewone doen | niet de oude | kwakkelen |
      sukkelen | lamlendig | brak | pips | ziekjes | onlekker | niet fit | niet te doen |
      ongemakkelijk gevoel | niet in (mijn/zijn/haar) haak | flauw en (mottig/slap/misselijk) |
      voel flauw | flauwkes
    fr: >-
      malaise | malaise général | (se sent/me sens) (mal/bizarre/drôle/tout chose) |
      ne se sent pas bien | me sens pas bien | n'est pas bien | pas dans son assiette | patraque |
      mal fichu | mal foutu | pas en forme | indisposé | incommodé | souffrant | mal en point |
      vaseux | barbouillé | pas comme d'habitude | pas dans son état normal | ne va pas fort |
      file un mauvais coton | tout drôle | pas d'aplomb | dans le gaz | pas au top |
      mal-être physique
  weakness:
    fiches: {"026": 5}
    nl: >-
      slap | slapjes | flauwtjes | zwak | verzwakt | algemene zwakte | futloos | lusteloos |
      geen fut | geen (energie/puf/macht) | krachteloos | uitgeput | doodop | bekaf | moe |
      vermoeidheid | oververmoeid | pompaf | als een vod | schotelvod | slappe benen |
      pap in de benen | flanellen benen | asthenie | adynamie | lethargisch | loom |
      geraakt niet uit (bed/zetel)
    fr: >-
      faible | faiblesse générale | affaibli | sans force | plus de force | pas d'énergie | épuisé |
      fatigue | exténué | crevé | à plat | raplapla | flagada | lessivé | vidé | tout mou |
      comme une (loque/lavette) | jambes (en coton/en flanelle/molles) | asthénie | adynamie |
      léthargique | abattu | amorphe | apathique | coup de (pompe/barre/mou) | ne sort plus du lit |
      ne tient plus sur ses jambes
  decline:
    fiches: {"026": 6, "067": 1}
    nl: >-
      algemene achteruitgang | aat | achteruitgang algemene toestand |
      verminderde algemene toestand | slechte algemene toestand | gaat achteruit | aftakelen |
      vage klachten | aspecifieke klachten | onduidelijke klachten | onduidelijk probleem |
      niet-pluisgevoel | zonder duidelijke reden | malaise eci | er scheelt iets |
      er klopt iets niet
    fr: >-
      altération de l'état général | aeg | dégradation de l'état général |
      baisse de l'état général | mauvais état général | décline | dépérit | syndrome de glissement |
      plaintes (vagues/aspécifiques/floues) | problème (indéterminé/pas clair) |
      sans raison apparente | malaise (indéterminé/sans cause) | quelque chose (cloche/ne va pas)
  looks_ill:
    fiches: {"026": 4}
    nl: >-
      ziet er (slecht/ziek) uit | bleek | bleekjes | lijkbleek | wit als een (lijk/laken/doek) |
      wit weggetrokken | klam | koud zweet | rillerig | bibberig | beverig
    fr: >-
      mauvaise mine | sale tête | pâle | pâlot | blême | livide | blanc comme un linge |
      teint gris | moite | sueurs froides | frissonnant | tremblotant
  nausea:
    fiches: {"026": 4, "012": 2, "059": 1}
    nl: >-
      misselijk | misselijkheid | nausea | braakneigingen | kokhalzen | wee gevoel | maag keert
    fr: >-
      nausées | nauséeux | envie de (vomir/remettre) | haut-le-cœur | écœuré | estomac retourné
  off_food_or_flu:
    fiches: {"026": 3}
    nl: >-
      geen (eetlust/honger/goesting in eten) | eet bijna niets | grieperig | grieperig gevoel |
      overal pijn | hangerig | lage bloeddruk | hypotensie
    fr: >-
      pas d'appétit | perte d'appétit | inappétence | ne mange presque plus | état grippal |
      grippé | mal partout | courbatures | tension basse | hypotension
examples:
  nl: |
    ik voel mij niet goed maar ik kan niet zeggen wat
    mijn man is ineens zo aardig geworden
    ze is al heel de dag mottig
    een klant is onwel geworden aan de kassa
    pa is niet in zijn gewone doen
    ik ben zo slap als een vod
    ze ziet bleek en wil alleen maar liggen
    er scheelt iets met ons moeder
    hij heeft nergens pijn maar het gaat niet
    ik heb geen fut meer en geen honger
    mevrouw op de bus voelt zich slecht
    hij gaat de laatste dagen achteruit
    ik ben misselijk en rillerig
    oma geraakt niet uit haar zetel van de moeheid
    mijn collega ziet er echt niet goed uit
    ik voel mij zo raar vanbinnen
    hij is niet in zijn haak sinds vanmorgen
    ik vertrouw het niet ze is anders
    er zit een meneer op de stoep die niet goed is
    ik ben precies ziek aan het worden
    ze is zo flauwtjes en klam
    ik sta te trillen op mijn benen van de zwakte
    onwel
    vr 82j alg malaise
    m 70j onwel oorzaak onbekend
    aat wzc
    pers onwel ow bewust
    zwak bleek nausea
    malaise eci
    onwel geen verdere info
    vage kl sinds 2d
    algemene achteruitgang zonder focus
    asthenie en anorexie
    aspecifieke klachten bij geriatrische patiënt
    niet-pluisgevoel parameters normaal
    adynamie sinds enkele dagen
    ik voel mij niet in mijn hum
    hij is zo anders dan anders maar klaagt van niets
    ze is zo flauw en heeft nergens zin in
    ik ben niet goed maar weet niet wat het is
    hij hangt maar wat in zijn zetel
    ik ben een wrak vandaag
    ze is wat minder de laatste dagen
    ik heb een raar gevoel over heel mijn lijf
    hij ziet er belabberd uit
    ik ben op en leeg
    ze is niet zichzelf
    ik voel mij gammel
    er is iets niet pluis
    ik ben zo slap als een schotelvod
    het gaat gewoon niet
    niet goed geworden in de winkel
    ik ben kapot en ellendig
    alg onwelzijn
    aap
    malaise nno
    zwakte
    ongedefinieerd
    vaag ziek
    krikkel
    niet in form
    miserabel
    ze is van slag en zegt niet wat er is
    hij is niet op zijn stel
    ik ben wat aardig
    ik voel mij vies
    koorts en rillingen bij een volwassene
    man met koorts zonder andere klachten
    ze is pips en stilletjes
    hij voelt zich niet goed
  fr: |
    je ne me sens pas bien mais je ne sais pas dire quoi
    mon mari est devenu tout drôle
    elle est patraque depuis ce matin
    un client fait un malaise à la caisse
    papa n'est pas dans son assiette
    je suis comme une loque
    elle est pâle et veut juste rester couchée
    il y a quelque chose qui cloche avec maman
    il n'a mal nulle part mais ça ne va pas
    je n'ai plus de force ni d'appétit
    une dame se sent mal dans le bus
    il décline ces derniers jours
    j'ai des nausées et des frissons
    mamy ne sait plus sortir de son fauteuil tellement elle est fatiguée
    mon collègue a vraiment mauvaise mine
    je me sens tout bizarre à l'intérieur
    il est tout mal fichu
    ça m'inquiète elle n'est pas comme d'habitude
    un monsieur assis sur le trottoir n'est pas bien
    je crois que je couve quelque chose
    elle est toute faible et moite
    j'ai les jambes en coton
    malaise
    f 82a aeg
    h 70a malaise origine inconnue
    aeg mrs
    malaise vp conscient
    faible pâle nausées
    malaise sp
    pas bien pas d'autre info
    plaintes vagues 2j
    altération de l'état général sans foyer
    asthénie et anorexie
    plaintes aspécifiques chez un patient gériatrique
    malaise mal étiqueté paramètres normaux
    adynamie depuis quelques jours
    je ne suis pas dans mon état
    il est différent mais ne se plaint de rien
    elle est toute molle et n'a goût à rien
    je ne suis pas bien sans savoir pourquoi
    il traîne dans son fauteuil
    je suis une épave aujourd'hui
    elle baisse ces derniers jours
    une drôle de sensation partout
    il a une mine de papier mâché
    je suis à bout et vidée
    elle n'est pas elle-même
    je me sens flapi
    il n'est pas dans ses bottes
    je n'ai pas la pêche
    ça ne va pas du tout
    elle s'est sentie mal au magasin
    je suis nase
    mal-en-train
    baisse eg
    malaise sai
    faiblesse
    indéterminé
    vaguement malade
    mafflé
    pas terrible
    tout flagada
    elle est toute chose et ne dit pas quoi
    il n'est pas dans son aplomb
    je suis barbouillée et fatiguée
    mal-être général sans cause
    fièvre et frissons chez un adulte
    homme fiévreux sans autre plainte
    elle est pâlotte et éteinte
