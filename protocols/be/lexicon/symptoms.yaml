# Plain symptoms and mechanisms, for combinations.yaml, steering.yaml and proposals.yaml.
concepts:
  pain:
    nl: >-
      pijn | pijnen | pijnlijk | zeer | steken | steekt | stekende | scheuten | pijnscheut | last |
      doet zeer | zeurende | bonkt | bonzen | kloppende | krimpt | vergaat | afzien | gevoelig |
      kermt
    fr: >-
      mal | maux | douleur | douloureux | douloureuse | souffre | élance | élancements | lancinant |
      ça lance | algie | gêne | sensible | ça tire | tiraille | déguste | se tient | se tord
  pressure:
    nl: >-
      druk | drukt | drukkend | beklemming | beklemd | beklemmend | knelt | knellend | spant |
      nijpt | knijpt | band | gewicht | zwaar gevoel | toesnoerend | snoert | bankschroef |
      olifant | benauwd | toegenepen | grijpt naar | pakt naar
    fr: >-
      serre | serrement | serré | oppression | oppressé | pression | poids | étau | barre |
      comprime | écrase | compresse | pince | pincement | pointe | point | lourdeur | éléphant
  cramp:
    nl: kramp | krampen | koliek | kolieken | spasmen | dubbelgeplooid | plooit dubbel
    fr: crampe | colique | spasmes | plié en deux | torsion
  burning:
    nl: brandt | branderig | brandend | pikt | prikt | piekt | schrijnt
    fr: ça brûle | brûle | pique | picote | cuit
  blood:
    fiches: {"017": 2, "069": 2}
    nl: >-
      bloed | bloedt | bloeden | bloeding | gebloed | bloedde | bloedend | bloedverlies |
      bloederig | bebloed | bloedklonters | klonters | hemorragie | helderrood
    fr: >-
      sang | saigne | saigner | saignement | hémorragie | ensanglanté | sanglant | caillots |
      rouge vif
  swollen:
    nl: >-
      gezwollen | opgezwollen | zwelling | zwelt | zwellen | dik | dikke | dikker | opgezet |
      opgeblazen | oedeem | ballon | gespannen
    fr: >-
      gonflé | gonfle | gonflement | enflé | enfle | œdème | tuméfié | doublé de volume |
      boursouflé | bouffi | tendu
  red:
    nl: rood | rode | vuurrood | knalrood | roodheid | bloedrood | ontstoken | ontsteking
    fr: rouge | rougeur | écarlate | enflammé | inflammation | infecté | irrité
  hot:
    nl: warm | warme | heet | hete | gloeit | gloeiend
    fr: chaud | chaude | brûlant | bouillant | chauffe
  cold:
    nl: koud | koude | ijskoud | steenkoud | wit | witte | spierwit | gemarmerd
    fr: froid | froide | glacé | blanc | blanche | marbré
  blue:
    nl: blauw | blauwe | paars | purper | grauw | cyanose | cyanotisch
    fr: bleu | bleue | violet | violacé | mauve | cyanosé | cyanose
  spots:
    fiches: {"060": 5, "032": 1}
    nl: >-
      vlekken | vlekjes | vlekskes | plekken | plekjes | plekskes | bultjes | bobbels | bobbeltjes |
      puistjes | puisten | stipjes | puntjes | blaasjes | blaaskes | pukkels | brobbels | korsten |
      schilfers | uitslag
    fr: >-
      taches | boutons | plaques | pustules | vésicules | petits points | croûtes | éruption |
      rougeurs
  itch:
    nl: jeuk | jeukt | jeuken | jeukend | krabt | krabben | kriebelt
    fr: gratte | démange | démangeaisons | prurit | chatouille
  pus:
    nl: etter | ettert | pus | zweert | abces | geïnfecteerd | infectie | loopt vocht
    fr: pus | purulent | suppure | suinte | abcès | infection
  numb:
    nl: >-
      gevoelloos | voos | voze | verdoofd | tintelt | tintelingen | doof gevoel | geen gevoel |
      verlamd | lam | krachtverlies | geen (kracht/macht) | krachteloos | hangt | slap | sleept |
      voelt niet meer | niet meer (bewegen/opheffen/optillen/omhoog) | beweegt niet |
      doet niet meer mee | uitval
    fr: >-
      engourdi | endormi | fourmis | fourmillements | paralysé | insensible | (plus/pas) de force |
      sent (plus/pas/rien) | sens (plus/pas/rien) | (plus/pas) (bouger/lever/soulever) |
      bouge plus | mou | molle | pend | traîne | déficit | perte de force | répond plus | lâche
  racing:
    nl: >-
      snel | snelle | rap | rappe | jaagt | bonkt | bonst | klopt | slaat | hamert | tekeer |
      op hol | onregelmatig | traag | trage | fladdert | overslaan | hapert | raast | hoog | hoge |
      laag | lage
    fr: >-
      vite | rapide | emballe | tape | cogne | bat | irrégulier | lent | lentement | galope |
      chamade | saute | ratés | affole | accélère | ralenti | élevé
  fever:
    fiches: {"026": 2.5, "072": 2.5, "064": 1}
    nl: >-
      koorts | koortsig | verhoging | febriel | pyrexie | hyperthermie |
      (hoge/verhoogde) temperatuur | (maakt/heeft) temperatuur | gloeit |
      (staat/voelt/is) (heet/gloeiend) | kokend heet | koortsrillingen | koortspiek | koortswerend |
      kacheltje | stoofke
    fr: >-
      fièvre | fiévreux | fiévreuse | fébrile | pyrexie | hyperthermie |
      (fait/a) de la température | de la température | brûlant | brûlante | bouillant | bouillante |
      fébricule | t°
  measured_fever:
    reading: temperature
    number: {min: 38}
    fiches: {"026": 2.5, "072": 2.5, "064": 1}
    groups: [fever]
  measured_cold:
    reading: temperature
    number: {below: 35}
    fiches: {"018": 4}
  cough:
    fiches: {"064": 3, "010": 3, "073": 3}
    groups: [airway_symptom]
    nl: hoest | hoesten | gehoest | hoestbui | kucht | bassen | bast | slijmen | fluimen | ophoesten
    fr: toux | tousse | tousser | quinte | glaires | crachats | expectorations
  vomit:
    groups: [gut_symptom]
    nl: >-
      braken | braakt | braakte | gebraakt | braaksel | overgeven | overgegeven | geeft over |
      gaf over | kotsen | kotst | gekotst | spouwen | spouwt | gespouwd | spuwen | spuwt | spugen |
      spuugt | houdt (niets/niet) binnen | emesis
    fr: >-
      vomit | vomir | vomi | vomissements | remettre | remet | remis | dégueule | gerbe |
      rend tout | garde rien | régurgite | dégobille | rendu # fois
  diarrhoea:
    groups: [gut_symptom]
    nl: >-
      diarree | buikloop | (platte/waterige/dunne) (kaka/stoelgang) | afgaan | schijterij |
      spetterpoep | racekak | loop (constant/voortdurend/heel de tijd) naar de grote wc
    fr: >-
      diarrhée | chiasse | courante | selles (liquides/molles) | caca (liquide/mou) | se vide |
      (cours/court) à la (toilette/selle)
  breathing:
    function: true
    fiches: {"010": 3}
    nl: adem | ademen | ademt | ademhaling | lucht | inademen | uitademen | zuurstof | ah | resp
    fr: respire | respirer | respiration | souffle | air | haleine | oxygène | resp | respi
  difficult:
    nl: >-
      moeilijk | moeilijke | moeite | lastig | zwaar | slecht | amper | nauwelijks | tekort |
      te kort | problemen | probleem | moeizaam | niet goed | raar | kort | last | happen | zoekt
    fr: >-
      difficile | difficilement | difficulté | du mal | à peine | manque | problème | pas bien |
      bizarrement | court | cherche | pénible | détresse | mal
  low_saturation:
    fiches: {"010": 8}
    number: {min: 40, below: 94}
    nl: "(sat/saturatie/satu/sao/zuurstof/zuurstofgehalte) # | (sat/saturatie/zuurstof) (van/is/op) #"
    fr: "(sat/saturation/satu/sature/oxygène) # | (sat/saturation/sature/oxygène) (à/de) #"
  fast_pulse:
    fiches: {"039": 7}
    number: {min: 125, below: 300}
    nl: "(pols/hartslag/hf/hr/ritme) # | (pols/hartslag) (van/is/op/aan) # | # (slagen/bpm/per minuut)"
    fr: "(pouls/fc/rythme) # | (pouls/cœur/bat/rythme) (à/de) # | # (battements/pulsations/bpm)"
  slow_pulse:
    fiches: {"039": 7}
    number: {min: 15, below: 46}
    nl: "(pols/hartslag/hf/hr) # | (pols/hartslag) (van/is/op/aan) # | # (slagen/bpm)"
    fr: "(pouls/fc) # | (pouls/cœur/bat) (à/de) # | # (battements/pulsations/bpm)"
  high_pressure:
    fiches: {"039": 6}
    number: {min: 175, below: 300}
    nl: "(bd/rr/bloeddruk/bovendruk/tensie) # | (bloeddruk/bovendruk) (van/is/op) #"
    fr: "(ta/tension/pa) # | tension (à/de) #"
  high_pressure_in_cm:
    fiches: {"039": 6}
    number: {min: 18, below: 30}
    nl: "(bd/bloeddruk/bovendruk/tensie) # | (bloeddruk/bovendruk) (van/is/op) #"
    fr: "(ta/tension) # | tension (à/de) # | # de tension"
  sugar_value:
    fiches: {"009": 8}
    number: {min: 10, below: 1000}
    nl: "(gly/glyc/suiker/glucose/gluc/bs/dextro) # | (suiker/sensor) (van/is/op/staat op) #"
    fr: "(gly/glyc/sucre/dextro/hgt/gluco) # | (sucre/capteur/dextro) (à/de) # | # de sucre"
  low_glasgow:
    fiches: {"019": 6}
    number: {min: 3, below: 13}
    nl: "(gcs/glasgow/emv) #"
    fr: "(gcs/glasgow) # | glasgow (à/de) #"
  voltage:
    fiches: {"014": 8}
    number: {min: 110}
    nl: "# (volt/v)"
    fr: "# (volts/v)"
  fall:
    fiches: {"033": 4, "034": 1, "007": 1, "018": 1}
    groups: [trauma]
    nl: >-
      val | gevallen | viel | vallen | valt | valpartij | gestruikeld | struikelde | uitgegleden |
      uitgeschoven | geschoven | gleed uit | getuimeld | gedonderd | gesukkeld | getotterd |
      gestuikt | gesmakt | smak | tuimeling | onderuit | gekukeld | neergekomen | naar beneden |
      gedenderd | afgevallen van
    fr: >-
      chute | chuté | tombé | tombée | tombe | tomber | trébuché | glissé | dégringolé | dévalé |
      basculé | cassé la (figure/gueule) | étalé | valdingué | cumulet | ramassé | gamelle |
      viandé | vautré | berdelé
  impact:
    alone: true
    fiches: {"033": 3}
    groups: [trauma]
    nl: >-
      gestoten | gebotst | geknald | klap | slag | stamp | trap gekregen | bots | geraakt door |
      tegen gelopen | geslagen | gekregen op | botste | stootte | smakte | impact | tackel
    fr: cogné | heurté | coup | choc | percuté | buqué | impact | tacle | pris un coup
  injured:
    fiches: {"033": 4, "069": 2}
    groups: [trauma]
    nl: >-
      gewond | gekwetst | verwond | letsel | kwetsuur | bezeerd | geblesseerd | blessure | trauma |
      ongeluk | ongeval
    fr: blessé | blessure | lésion | trauma | traumatisme | amoché | esquinté | accident
  broken:
    alone: true
    nl: >-
      gebroken | breuk | gekraakt | krak | scheef | krom | verdraaid | omgeslagen | omgeplooid |
      misvormd | rare (stand/hoek) | uit de kom | verstuikt | niet (steunen/belasten) |
      verbrijzeld | geplet | gekneusd
    fr: >-
      cassé | fracturé | craqué | crac | déformé | tordu | de travers | déboîté | foulé |
      (plus/pas) (appuyer/poser) | broyé | froissé
  wound:
    fiches: {"069": 4}
    groups: [cut_or_wound]
    nl: >-
      wonde | wond | wondje | snee | snede | sneetje | jaap | gat | scheur | gapende | ligt open |
      opengehaald | opengescheurd
    fr: >-
      plaie | entaille | coupure | trou | balafre | estafilade | ouvert | ouverte | fendu |
      déchiré
  cut:
    fiches: {"069": 5}
    groups: [trauma, cut_or_wound]
    nl: gesneden | sneed | snijden | gekapt | geschaafd | gehakt | geprikt
    fr: coupé | entaillé | tailladé | tranché | écorché | éraflé
  kitchen_or_work:
    nl: >-
      koken | keuken | groenten | ajuin | ui | patatten | aardappelen | brood | schillen | afwas |
      klussen | per ongeluk | uitgeschoten | snijden | mandoline | blik | avocado | vlees | oester |
      werken
    fr: >-
      cuisine | cuisinant | légumes | oignon | patates | pain | épluchant | vaisselle | bricolant |
      par accident | sans faire exprès | dérapé | coupant | mandoline | conserve | avocat | viande |
      huître
  bump:
    nl: buil | blauwe plek | hematoom | bloeduitstorting | ei op
    fr: bosse | boursiau | hématome | ecchymose | œuf de pigeon
  height:
    number: {min: 3, below: 200}
    fiches: {"007": 3}
    nl: "# meter | # m hoog | # m (diep/hoogte) | (val/gevallen/hoogte) # m | van # m"
    fr: "# mètres | # m de (haut/hauteur) | (chute/tombé/hauteur) # m | (chute/tombé) de # m"
  low_height:
    number: {below: 3}
    nl: "# meter | (val/gevallen) # m | van # m | # (treden/trapjes/trede)"
    fr: "# mètres | (chute/tombé) # m | (chute/tombé) de # m | # marches"
  low_place:
    groups: [low_height]
    nl: >-
      uit (bed/zetel/rolstoel) |
      van (stoel/zetel/kruk/krukje/trapje/opstapje/stoep/verzorgingstafel/luiertafel) |
      eigen hoogte | stahoogte | gelijkvloers | over (mat/tapijt/drempel) | laatste trede |
      trapladdertje | een meter
    fr: >-
      (tombé/chute) (lit/chaise/fauteuil/divan/tabouret/escabeau/canapé) | de sa hauteur |
      propre hauteur | plain-pied | table à langer | dernière marche | un mètre
  high_place:
    nl: >-
      dak | dakgoot | balkon | stelling | steiger | verdieping | verdiep | verd | raam | venster |
      boom | brug | hoogtewerker | kraan | mast | paal | toren | zolder | hooizolder | klimmuur |
      rots | koepel | liftschacht | silo | ladder | mezzanine | veranda | viaduct | ravijn | put |
      schouw | tribune | klimzaal | klimhal | klimwand
    fr: >-
      toit | toiture | corniche | balcon | échafaudage | étage | fenêtre | arbre | pont | nacelle |
      grue | pylône | tour | grenier | fenil | falaise | rocher | verrière | cage d'ascenseur |
      silo | échelle | mezzanine | viaduc | ravin | puits | cerisier | pommier | terrasse |
      mur d'escalade | salle d'escalade
  vehicle:
    fiches: {"001": 2}
    nl: >-
      auto | wagen | voiture | camion | camionette | vrachtwagen | bestelwagen | bus | tram | moto |
      motor | brommer | scooter | fiets | velo | step | tractor | voertuig | vtg | bakfiets |
      speedpedelec | koersfiets | mountainbike
    fr: >-
      voiture | auto | bagnole | camion | camionnette | bus | tram | moto | mobylette | scooter |
      vélo | trottinette | tracteur | véhicule | vl | pl | vtt
  collided:
    nl: >-
      tegen | gereden | ingereden | geramd | geschept | gegrepen | geslipt | gekanteld | omver |
      gevlogen | in de (gracht/beek/berm/vangrail) | gecrasht | ondersteboven
    fr: >-
      rentré | foncé | embouti | renversé | fauché | accroché | dérapé | retourné | fossé | contre |
      encastré | happé
  swallowed:
    nl: >-
      ingeslikt | geslikt | slikte | ingenomen | inname | gedronken | dronk | opgedronken |
      leeggedronken | opgegeten | gegeten | binnen | binnengekregen | gesnoept | slok | geproefd |
      ingestie | in de mond | gesabbeld | gekauwd
    fr: >-
      avalé | ingéré | ingestion | ingest | bu | mangé | ingurgité | absorbé | gorgée | goûté |
      en bouche | sucé | mâché | croqué
  taken:
    nl: genomen | gepakt | nam | gespoten | ingespoten
    fr: pris | prise | injecté
  inhaled:
    nl: ingeademd | dampen | damp | geïnhaleerd | inhalatie | walm | gemengd
    fr: inhalé | inhalation | vapeurs | émanations | respiré | mélangé
  too_much:
    nl: >-
      te veel | teveel | handvol | (hele/heel/ganse/volle) (doos/strip/pot/potje/fles/flesje) |
      overdosis | dubbele | allemaal | leeg | lege | massa | hoop | intox | intoxicatie | expres |
      ts | zelfmoordpoging | od
    fr: >-
      trop | poignée | (toute/tout) (boîte/plaquette/tube/flacon) | overdose | surdose | double |
      vide | vidé | plein de | intox | intoxication | exprès | ts | tentative de suicide | od
  many_pills:
    number: {min: 6, below: 500}
    fiches: {"022": 7}
    nl: "# (pillen/tabletten/tabl/tab/co/comprimés/pilletjes/capsules/slaappillen/dafalgans/stuks)"
    fr: "# (cp/cpr/co/comprimés/cachets/pilules/gélules/somnifères)"
  a_count:
    number: {min: 6, below: 300}
    nl: "#"
    fr: "#"
  medicine:
    fiches: {"022": 1.5}
    nl: >-
      medicatie | medicament | medicamenten | medicijn | medicijnen | geneesmiddel | pil | pillen |
      pilletjes | pillekes | tabletten | siroop | capsules | med | meds | pijnstillers | druppels |
      suppo
    fr: >-
      médicament | médoc | médic | médication | cachet | comprimé | pilule | gélule | sirop | cp |
      antidouleur | gouttes | suppo
  product:
    fiches: {"023": 3}
    nl: product | producten | vloeistof | chemisch | chemicaliën | goedje | bidon | spul | poeder
    fr: produit | liquide | chimique | bidon de | poudre | substance
  splashed:
    nl: >-
      gespat | spat | spatte | gespoten | gekregen | gemorst | gegoten | omgestoten | over zich |
      spetter
    fr: giclé | éclaboussé | projection | reçu | renversé | aspergé | coulé
  hot_liquid:
    fiches: {"006": 2}
    nl: >-
      (kokend/heet/hete/kokende) (water/olie/vet/thee/koffie/soep/melk) | koffie | thee | soep |
      frietvet | frituurvet | waterkoker | frietketel | olie
    fr: >-
      (eau/huile/graisse) (bouillante/chaude/brûlante) | café | soupe | friteuse | bouilloire |
      casserole | huile
  stuck:
    nl: >-
      vast | vastzitten | steekt | gestoken | geduwd | gestopt | geblokkeerd |
      blijven (steken/hangen) | zit iets | klem | geklemd | gekneld
    fr: coincé | bloqué | enfoncé | fourré | calé | resté | mis | introduit | quelque chose dans
  small_object:
    nl: >-
      kraal | parel | knikker | erwt | boon | lego | batterij | muntje | speelgoed | steentje |
      graat | nootje | pinda | snoep | wattenstaafje | stuk | brok | splinter | vuiltje | beestje
    fr: >-
      perle | bille | pois | haricot | lego | pile | pièce | jouet | caillou | arête | cacahuète |
      bonbon | coton-tige | morceau | éclat | poussière
  after_contact:
    nl: >-
      na (het eten/eten/inname/prik/steek/vaccin/inspuiting/contrast) | gegeten |
      nieuwe (medicatie/pillen/zalf/crème) | gestoken door | antibiotica | antibioticum
    fr: >-
      après (mangé/repas/prise/piqûre/vaccin/injection) | mangé | nouveau (médicament/traitement) |
      piqué par | antibiotique | antibio
  on_the_floor:
    fiches: {"018": 2}
    nl: op de (grond/vloer/tegels/stenen) | ten gronde | naast (bed/zetel) | vloer | ligt daar
    fr: >-
      par terre | au sol | à terre | sur le (sol/carrelage/plancher/pavement) | au pied du lit |
      gît
  for_hours:
    nl: >-
      (heel/hele/ganse/gans) (nacht/dag/weekend/voormiddag) |
      sinds (gisteren/gisterenavond/gisteravond/vannacht/eergisteren) | uren | urenlang |
      al dagen | dagenlang | # (uur/u/dagen) | hoelang | hoe lang | lang gelegen |
      (sinds/al van) (maandag/dinsdag/woensdag/donderdag/vrijdag/zaterdag/zondag)
    fr: >-
      toute la (nuit/journée/matinée) | depuis (hier/avant-hier/cette nuit/la veille) |
      des heures | depuis des jours | combien de temps | # (heures/h/jours) | longtemps |
      passé la nuit | depuis (lundi/mardi/mercredi/jeudi/vendredi/samedi/dimanche)
  water:
    nl: >-
      water | kanaal | vijver | zwembad | rivier | zee | vaart | gracht | beek | dok | schelde |
      leie | bad | zwembadje | sloot | meertje
    fr: >-
      canal | étang | piscine | rivière | mer | lac | meuse | sambre | ourthe | fleuve | baignoire |
      mare | bassin | dans l'eau
  pulled_out:
    nl: >-
      gehaald | gevist | opgevist | gered | gesprongen | drijft | dreef | kopje onder | bodem |
      gezonken | verdwenen
    fr: repêché | sorti | retiré | sauté | flotte | coulé | au fond | disparu | jeté
  several_people:
    nl: >-
      meerdere (mensen/personen/huisgenoten/slachtoffers) | allemaal | iedereen |
      (heel/hele/ganse) (gezin/familie) | allebei | alle (twee/drie/vier) |
      ook (ziek/mottig/misselijk/hoofdpijn)
    fr: >-
      plusieurs (personnes/cohabitants/victimes) | on (est/a) tous | tout le monde |
      toute la famille | tous les (deux/trois/quatre) | (malade/malades) aussi
  sudden:
    nl: plots | plotse | plotseling | ineens | opeens | acuut | acute
    fr: soudain | brutal | brutalement | subitement | brusquement
  idioms:
    # Phrases whose words do not mean what they mean alone.
    nl: >-
      per ongeluk | in ieder geval | aan de hand | op de been | in het oog houden | van harte |
      uit het hoofd | over het hoofd gezien | in slaap gevallen | valt mee | op mijn gemak |
      hals over kop | zeer (veel/erg/goed/slecht/snel) | aan de borst | kom (snel/rap/vlug) |
      (snel/rap/vlug) komen | dank u | lastig vallen | enkel (maar/nog/wat)
    fr: >-
      d'un coup | tout à coup | du coup | sur le coup | coup de (fil/téléphone/main/fatigue) |
      d'un seul coup | pas mal de | tombé (malade/enceinte/endormi/en panne) | en face |
      mal au cœur | par cœur | venez vite | faites vite | s'il (vous/te) plaît | à pied |
      sous la main | toute sa tête | à côté | tout droit | prise de sang | il joue | elle joue |
      comme coup de (poignard/couteau) | ss (trauma/traumatisme) | de ma vie |
      comme un coup de (marteau/massue/poignard/tonnerre) | à se taper la tête |
      cogne dans les tempes
    idiom: true
  jerking:
    nl: >-
      schokt | schokken | geschokt | stuipt | gestuipt | stuipen | trekkingen | spasmen |
      stuiptrekt | verkrampt | verstijft | snokt | snokken
    fr: >-
      spasmes | secousses | soubresauts | convulse | convulsé | tressaute | se raidit | raidi |
      saccades
  feels_hot:
    nl: (ziek en/is/voelt/staat/heel) warm | gloeien
    fr: (tout/toute/est) (chaud/chaude) | chauffe
  bang:
    nl: knal | ontploffing | donderslag | knap
    fr: explosion | détonation | coup de tonnerre
  cannot_make_sound:
    nl: kan niet (hoesten/praten/spreken) | geen geluid
    fr: (sait/peut/arrive) (pas/plus) (tousser/parler) | aucun son
  eating:
    nl: aan het eten | aan tafel | tijdens het eten | boterham | pistolet | hap
    fr: en mangeant | à table | mangeait | pendant le repas | tartine | bouchée
  went_down_wrong:
    nl: aspiratie | geaspireerd
    fr: inhalation | inhalé
  about_to_jump:
    nl: (gaat/wil/zal) springen | zegt springt | over de reling
    fr: (va/veut) sauter | dit saute | enjambé (rambarde/parapet/garde-corps)
