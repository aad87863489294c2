# Dutch grammar for the search robot. docs/search.md explains each list.
language:
  nl:
    ignored: >-
      de | het | een | t' | ne | nen | den | ene | ik | k | k' | jij | je | gij | ge | u | hij |
      zij | ze | wij | we | jullie | mij | me | hem | haar | zich | ons | onze | mijn | mijne |
      mijnen | zijn | zijne | zijnen | hare | haren | hun | hunne | uw | uwe | jouw | m' | z' | n |
      e | d' | r | zn | mn | die | dat | da | deze | dit | er | hier | daar | en | of | ook |
      toch | dus | nog | echt | helemaal | precies | gewoon | just | juist | zo | zo' | eigenlijk |
      misschien | blijkbaar | euh | eh | uh | euhm | ehm | awel | allez | allee | ja | hé | hè |
      he | zeg | hallo | goeiedag | goedendag | goeiemorgen | goedemorgen | goeienavond |
      goedenavond | goedemiddag | alstublieft | alsjeblieft | aub | sorry | excuseer | amai | oei |
      ok | oké | enfin | nogal | totaal | absoluut | zelfs | eens | gelukkig | dieje | diene |
      dienen | dees | det | dieë
    minor: >-
      aan | op | in | van | met | bij | naar | uit | door | over | onder | tegen | om | voor | na |
      tot | af | rond | langs | tussen | te | als | gelijk | is | ben | bent | was | waren | heeft |
      heb | hebt | hebben | had | hadden | wordt | word | worden | werd | geworden | meer | al |
      heel | erg | wat | iets | dan | nu | sinds | toen | ter | per | beetje | weer | terug | zou |
      zal | moet | mee | enkele
    same:
      niet: nie | neet | nich | ni | neit | nit | niej | niett | nt | nieje | nieë
      geen: >-
        gene | genen | gn | geeen | gin | ginne | gien | gain | gein | geine | geinen | ginnen |
        ghin
      niets: niks | nix | nikske | nieks | niksken | nuks | nikx
      meer: mer | mi | mieje | mieë | mie | meir | mieër
      ik: ich | kik | ekik | ek
      hij: ie | em | hae | ij | hea
      mijn: mien | miene | mienen | menne | mne
      haar: heur | eur | heure
      ons: oos | uus | oes | os | ozze | onzen | uze
      op: ip
      uit: uut | oet
      voor: vo | veu | veur
      naar: noar | nor | nao
      gelijk: lik
      alles: olles
      weer: were | alweer | weeral | wier | weier
      maar: mor | moar | mo
      koorts: kors | korts | kortse | koors
      zeer: zier | ziër
      niet meer: nimeer | niemeer | nemeer | nietmeer | nimer | nimmer | nimeir | niemer | nimmeer
      ademt: >-
        asemt | oasemt | ojemt | aomt | aamt | ademd | asemd | aosemt | ojsemt | oajemt | aomtj |
        ojemtj | aojemt | oademt | assemt | oamt | oassemt | admt
      adem: asem | oasem | aosem | aom | ojem | ojsem | oadem | oasme | asme | adm
      ademen: asemen | oasemen | aosemen | aome | ojeme | aseme | oaseme | oasmen | asmen
      kan: ku | kun | kunt | kon | kunnen
      heeft: heef | hee | eeft
      pijn: pyn | pn | pien | piene | pijne
      zonder: zndr | zdr
      eventjes: efkes | effe | effen | eventies | evekes
      geen ademhaling: ah- | ademhaling-
      geen bewustzijn: bew- | bwz- | bewustzijn-
      geen pols: pols-
      is: es
      dood: doad | doewd | doot | doead | doeëd | doeid
      wakker: wakkr | wakka
      zich: zig
      goed: goe | goei
      pacemaker: >-
        peesmeker | pesmeker | peesmaker | pasmeker | pasmeeker | paasmaker | peesmeeker |
        pasemaker
      nergens: >-
        nurges | nörges | nerges | nörgens | nievers | nivers | nieverans | nieveranst | nieverst
      hier: ier | hie
      daar: doar | dao | dor
      zijn: zen | zenne | zene | zenen | zaain | zeen
      altijd: ossan | assan | altied | oltied | alsan
      dan: tons
      hart: herte | erte | ert | harte
      stil: stul
      staat: stoat | stoa | steit | stet | stot
      stilgevallen: stillegevallen | stilgevalle | stillegevalle
      ligt: leit | ligk | ligtj | leet
      zegt: zeet | zaet | zeit
      ogen: ouge | oogn | oge | oêgen | uugen | oeëge
      voel: vuul | voele
      denk: dink | peis | peize
      krijg: krieg | kriege | kriegen | kraaig | kraaige | krijge
      wordt: wurt | wurtj | weurt | wor | wort | wortd | woordt
      komt: kump | kumtj | kumt | komp
      geeft: guuftj
      beweegt: boezjeert | boegeert | boesjeert | bougeert
      bij: bie
      vorig: verleje
      jaar: joar | jaor | joor
      tien: tiene
      hem: hum | um
      moeder: (ons/onze) moe
      vader: (ons/onze) va
      oma: moemoe | bobonne | metje
      opa: vava | bonpa
      kindje: pagadder | pagadderke | prutske | ukkepuk | kinneke | kiendje | kinjd | jungske
      rug: rögk | rugge | rögke
      tachtig: tachentig | tachetig
      hartslag: hardslag | herteslag | erteslag | ertslag
      een: is e
    breaks: maar | wel | want | omdat | doch | echter | behalve | terwijl | alhoewel | hoewel
    negators: >-
      onmogelijk | afwezig | niet | geen | niets | nooit | nergens | zonder | noch | nee | neen
    denials: niet | geen | nooit | zonder | noch | nee | neen | niets
    not_denials: >-
      niet meer | niets meer |
      niet (uitgesloten/uit te sluiten/zeker/alleen/enkel/normaal/goed/lang/ver/weg/over) |
      niet (beter/onder controle/te doen/te houden/te harden/stoppen/ophouden/tegen) |
      (kan/geraak/geraakt/raakt/raak/lukt/durft/durf/wil/krijg/krijgt) (niet/geen/niets) |
      (stopt/stop/helpt/helpen/werkt/zakt/betert/mindert/gaat/houdt/geneest) niet |
      (weet/weten/snap/begrijp) niet | geen idee | nog nooit | nooit zo | niet zo goed |
      sluit niet uit | zonder (stoppen/ophouden/reden) | (nee/neen) (nee/neen/hij/ze/ik/het/mijn) |
      (bijna/haast) (niet/geen/niets) | of niet
    denial_skips: >-
      veel | last | tekenen | teken | sprake | klachten | gehad | geweest | gekend | gekende |
      bekend | duidelijke | echte | andere | verdere | zichtbare | enkele | enkel | hoge | grote |
      gezien | aanwezig | voorgeschiedenis | doet | neemt | gebruikt | direct | meteen | volledig
    denial_joins: of | noch
    denial_ends: en | hij | ze | zij
    conjunctions: en
    present: is | ligt | blijft
    history_before: >-
      gekend | gekende | bekend met | bekende | voorgeschiedenis | vg | vgs | antecedenten |
      vroeger | ooit | vorig jaar | (jaar/jaren) geleden | al jaren | sinds jaren |
      in het verleden | als kind
    history_after: >-
      gekend | in (de/) voorgeschiedenis | in vg | in het verleden | vorig jaar | jaren geleden |
      sinds jaren | al jaren
    past: >-
      geweest | gehad | gisteren | eergisteren | gisterenavond | gisteravond | geleden | vorige |
      vorig | vroeger | ooit | even | eventjes | kort | korte | kortstondig | kortdurend |
      seconden | sec | stierf | overleefd | telkens | verleden (jaar/week/maand)
    earlier: was | had | daarstraks | eerst | vanmorgen | vanochtend | vanmiddag | vannacht
    now: >-
      nu | nog (altijd/steeds) | sinds | blijft | momenteel | op dit moment | vandaag | ineens |
      om de | daarna | sindsdien | en toen | zonet | daarnet | plots | terug | weer | opnieuw |
      tussen | elke | gevonden | aangetroffen | al | net | nog niet | wacht (even/eventjes)
    unreal: >-
      bijna | schrik | bang | dreigt | dreig | neiging | ging nog | zou | alsof | gevoel dat | angst |
      wil | wou | liever | ga | ooit | gaat nog
    conditional: >-
      wat als | doen als | stel dat | mocht | indien | (bang/schrik) (dat ik/om) | voor het geval |
      in het geval dat | in geval van | veronderstel | hoe (herken/herkent) | als (hij/ze) ooit |
      moest (hij/ze) ooit | wil leren | droomde | gedroomd | in (de/een) film |
      moet ik (bellen/terugbellen) als
    unsure: >-
      misschien | mogelijk | mogelijks | weet niet | geen idee | niet zeker | uitgesloten |
      onbekend | twijfel
    nothing: >-
      niets | geen (reactie/effect/resultaat/beweging/kik/lucht/adem/gehoor/antwoord/teken) |
      zonder (resultaat/succes) | nul | tevergeefs | helpt niet | blijft (gewoon/maar/) liggen |
      blijven (toe/dicht) | (merkt/voelt/hoort) (het/mij/ons/) niet | kijkt niet op |
      blijft (slapen/weg/stil) | valt (gewoon/) (slap/terug)
    believed: dacht | dachten | vreesde | vreesden | meende | meenden | peinsde | leek | precies
    no_longer: niet (meer/langer) | niet (meer/langer) in
    past_tense: was | waren | sprak | zat | liep | stond | dronk | wist
    past_tense_endings: elde | eerde | ende | oordde | ilde | atte | chte | pte | kte
    circumstance: met | na | sinds | door | ondanks | zonder | tijdens | in
    small_talk: >-
      dag meneer ik bel voor mijn man | dag mevrouw ik bel voor mijn vrouw |
      het gaat over mijn moeder | ik bel over mijn vader | sorry dat ik stoor |
      ik weet niet of ik bij u juist ben | ik weet niet wat ik moet doen | kunt u iemand sturen |
      kom snel | kunnen jullie rap komen | wij wonen in de straat achter de kerk |
      het adres is nummer twaalf in het dorp | wacht even | momentje ik ga kijken | hij zegt dat |
      ze zei dat | ik denk dat | ik dacht eerst dat het niets was | normaal bel ik niet |
      dat is nog nooit gebeurd | we zaten naar de televisie te kijken | we waren aan het eten |
      ik kwam thuis van mijn werk | ik was boodschappen gaan doen in de winkel |
      vanmorgen vanmiddag vanavond vannacht | gisteren vandaag morgen | daarnet daarstraks |
      maandag dinsdag woensdag donderdag vrijdag zaterdag zondag | een uur geleden |
      een paar minuten | al enkele dagen | vorige week | deze maand | hij is zoveel jaar |
      mijn broer mijn zus mijn zoon mijn dochter | mijn buurman mijn buurvrouw |
      mijn vriend mijn vriendin mijn collega | onze huisarts is op verlof op congé met vakantie |
      u spreekt met | mijn naam is | ik ben ongerust | ik maak mij zorgen | ziet u | weet u |
      snapt u | verstaat u mij | bedankt dank u | hoor | nochtans | anders altijd | alles was goed |
      ik wil graag iets vragen | ik zou willen weten hoe laat het is | verkeerd nummer | test |
      ik wil iets bestellen | wat kost dat | het is mooi weer | hij doet | hij gaat | hij komt |
      hij zit | hij staat | hij ligt | ze heeft gekregen | ze heeft gehad | het is begonnen |
      ik zie | ik vind | ik vraag | veel weinig groot klein nieuw oud |
      waar wanneer waarom hoe wie welke | iemand iedereen allemaal | keer tijd ding beetje |
      zeker waarschijnlijk mogelijk | patiënt vermoeden | gekend bekend uitgesloten | neemt |
      stopt | graag dringend | links rechts | kant | ik zoek informatie over de openingsuren |
      de koffie en de gazet | de kinderen waren op bezoek
    suffixes: >-
      en | e | s | t | de | den | te | ten | je | jes | tje | tjes | etje | etjes | pje | pjes |
      ke | kes | ske | skes | eke | ekes | ing | ingen | heid | end | ende | tj
    diminutives: je | jes | tjen | eke | ekes | ske | skes | pke | tke | rke | mke
    compound_links: s | e | en
    verb_last: true
    sounds:
      "ph": f
      "th": t
      "sch$": s
      "c(?=[eiy])": s
      "ck|qu|c(?!h)": k
      "ch": g
      "x": ks
      "^h": ""
      "oa|ao": a
      "ui|uu": u
      "ij|ei|ie": y
      "y": i
      "ou": au
      "z": s
      "v": f
      "dt$|d$|tj$": t
      "en$": e
      "(.)\\1": "\\1"
    opposites:
      - [hypo, hyper]
      - [brady, tachy]
      - ["on", ""]
      - [in, uit]
      - [a, ""]
      - [onder, over]
    keyboard: [azertyuiop, qsdfghjklm, wxcvbn]
    contrary:
      other_sense: >-
        (een/mijn/onze/goede/oude/verre) kennis |
        (geen/zonder) kennis van (ehbo/zaken/medicatie/geneeskunde) |
        ik (zit/lig/ben) (/precies/echt) in (/een) (coma/foodcoma) |
        ik (zit/lig/ben) in een (food/eet/suiker) coma |
        ik (ben/voel me/voel mij) (/helemaal/precies/echt/wat/half) (van de wereld/van de kaart/uitgeteld/knock-out/levenloos/comateus/weg) |
        ik hap naar (adem/lucht) | ik adem (amper/nauwelijks/bijna niet) |
        (werk/werkt/werkte) op (/de) (reanimatie/rea) |
        aed hangt (/hier/daar) (aan de muur/in de gang/in de kast) maar |
        ademt niet (door/langs) (de/zijn/haar) (mond/neus) maar (/wel) (door/langs) |
        reageert niet (/meer) op (pollen/gluten/lactose/huisstofmijt/wespensteken/bijensteken/muggenbeten/de allergietest) |
        (glucosemeter/thermometer/afstandsbediening/insulinepomp/hoorapparaat/batterij/lader/mijn gsm) geeft geen (teken van leven/kik/krimp) |
        mijn (lip/wang/tong/kaak/arm/been/hand/voet) (is/wordt) (/nog) niet wakker |
        niet wakker (liggen/gelegen) | (hij/zij) dood (moet/wil/wilt) |
        (reageert/antwoordt) niet op (mijn/onze/de) oproepen | mijn hart stond (/even) stil |
        (chauffage/verwarming/boiler/computer/tv/bloeddrukmeter) geeft geen teken van leven
      active: >-
        babbelt | kletst | tettert | giechelt | schatert | breit | haakt | kookt | zingt |
        puzzelt | knutselt | klust | wandelt | fietst | telefoneert | discussieert | moppert |
        (praat/spreekt/lacht) (met/tegen) (mij/me/ons) |
        (zit/ligt/staat) te (babbelen/praten/lachen/giechelen/breien/lezen/spelen/zingen/gamen/bellen/koken/mopperen) |
        is aan het (babbelen/praten/lachen/breien/lezen/spelen/zingen/gamen/koken/wandelen) |
        leest (de krant/een boek) | (drinkt/vraagt) (/een) (koffie/thee) | maakt (grapjes/mopjes) |
        zegt dat (hij/ze) (pijn/honger/dorst) heeft | is (met de auto/met de fiets/te voet) naar |
        (opent de ogen/wordt wakker) (als/zodra)
      not_that: >-
        (is/zeg) niet (/zo) dat (hij/ze/zij)
      answer_no: >-
        (nee/neen/nee nee/neen neen) (/hoor) | (helemaal/absoluut/zeker/gelukkig) niet
      episode: >-
        flauwgevallen |
        is (/maandag/dinsdag/woensdag/donderdag/vrijdag/zaterdag/zondag) (weggevallen/weggezakt) |
        was | had
      dated: >-
        maandag | dinsdag | woensdag | donderdag | vrijdag | zaterdag | zondag |
        met (kerstmis/pasen/nieuwjaar) | in (zijn/haar) jeugd | als (tiener/puber/student)
      not_now: >-
        normaal | anders | gewoonlijk | meestal | altijd | elke | net | juist | nog | daarnet |
        zonet | ineens | plots | opeens | dan | toen | nu | valt | zakt | video | filmpje
      witness: >-
        zegt | zei | roept | belt | vond | vindt | gevonden | ziet | zag | denkt | volgens |
        andere | ene | twee | aangereden | geslagen | hem | krijgt
      grave: >-
        erger | dood | blauw | grauw | paars | slap | koud | stijf | grond | vloer |
        nog (altijd/steeds) | ligt (/er/daar) nog | blijft | sindsdien | opnieuw | weer | terug |
        toch | help | reanimatie | reanimeren | cpr | hartmassage | aed | wartaal | snurkt
    people:
      nouns:
        hij: >-
          man | echtgenoot | vader | papa | pa | vake | opa | bompa | pepe | grootvader |
          schoonvader | zoon | zoontje | kleinzoon | kleinzoontje | schoonzoon | broer | broertje |
          schoonbroer | nonkel | oom | vriend | buurman | jongen | jongetje | jongeman | vent |
          kerel
        ze zij: >-
          vrouw | echtgenote | moeder | mama | ma | moeke | oma | bomma | meme | grootmoeder |
          schoonmoeder | dochter | dochtertje | kleindochter | kleindochtertje | schoondochter |
          zus | zusje | schoonzus | tante | vriendin | buurvrouw | meisje | meiske | dame |
          bewoonster | patiënte
        hij ze zij: >-
          kind | kindje | kinderen | baby | peuter | kleuter | collega | ouders | iemand |
          bewoner | patiënt | slachtoffer
      speaker: ik | k | k' | ikzelf
      speaker_as_object: mij | me | ben ik
      their: zijn | zijne | haar | hare | hun | wiens
      others: in de familie | familiaal | familiale | erfelijk
      beside: van | bij | met | door | naast | volgens | tegen | naar | zonder | zoals
      reports: >-
        belt | meldt | zegt dat ik | vindt | vond | aan de lijn | verwittigt |
        is (weg/er niet/niet thuis/werken) | heeft (hem/haar) gevonden
      had: had | hadden | was | ook | stierf | overleden | gestorven
    numbers:
      values: {
        nul: 0, een: 1, tweeënhalf: 2.5, tweeëneenhalf: 2.5, drieëneenhalf: 3.5,
        drieënhalf: 3.5, vierenhalf: 4.5, vijfenhalf: 5.5,
        zesenhalf: 6.5, anderhalf: 1.5, anderhalve: 1.5, half: 0.5, twee: 2, drie: 3, vier: 4,
        vijf: 5, zes: 6, zeven: 7, acht: 8, negen: 9, tien: 10, elf: 11, twaalf: 12, dertien: 13,
        veertien: 14, vijftien: 15, zestien: 16, zeventien: 17, achttien: 18, negentien: 19,
        twintig: 20, dertig: 30, veertig: 40, vijftig: 50, zestig: 60, zeventig: 70, tachtig: 80,
        negentig: 90, honderd: 100, honderdeneen: 101, honderdtwee: 102, honderdentwee: 102}
      only_before_unit: een | half
      joiners: en
      decimal: komma | punt
      half: en een half | en half | en ne half | en een halve | enhalf | eneenhalf
      years_per_unit:
        1: jaar | jaren | jaartjes | jaartje | j | jr | jarige | jarig | jaar oude | y | yo
        0.08333333: maand | maanden | maandjes | maandje | mnd | mnden | mnd. | md | m
        0.01916496: week | weken | weekjes | wk | wkn | w
        0.00273785: dag | dagen | dagjes | d | dg
      other_units: >-
        kg | kilo | gram | g | mg | ml | cl | l | liter | cm | mm | meter | km | % | procent | u |
        uur | uren | h | min | minuten | minuut | sec | seconden | keer | x | maal | bus | euro |
        pillen | tabletten | co | pintjes | glazen | personen | mensen | man | slagen | bpm | e |
        de | ste | hoog | treden | per | eenheden | kinderen
      person: >-
        man | vrouw | m | v | vr | mr | mevr | mw | dhr | meneer | mijnheer | mevrouw | madam |
        dame | heer | patiënt | patiënte | pt | pat | vader | moeder | pa | ma | papa | mama |
        opa | oma | bompa | bomma | pepe | meme | moeke | vake | broer | zus | zuster | vriend |
        vriendin | echtgenoot | echtgenote | partner | buurman | buurvrouw | bewoner | bewoonster |
        collega | slachtoffer | so | tante | nonkel | oom | schoonmoeder | schoonvader |
        grootmoeder | grootvader | (hij/ze/zij/die) is | is (hij/ze/zij) | ik ben | en is |
        ben ik | vent | vint | wijf |
        (dertiger/veertiger/vijftiger/zestiger/zeventiger/tachtiger) | gast | kerel | student |
        studente | persoon | bejaarde | fietser | arbeider | diabeet | diabeticus | roker |
        weduwe | weduwnaar | werkman | chauffeur | bestuurder | voetganger | cliënt | klant |
        leerling | zwangere | schoonzus | schoonbroer | neef | nicht | jongeman | tiener | puber |
        bestuurster | fietsster | passagier | wandelaar | jogger | motard | motorrijder |
        voetballer | speler | renner | ruiter | zwemmer | duiker | boer | dakwerker | kameraad |
        ventje | mens | iemand | schoonzoon | schoondochter | peter | astmapatiënt | hartpatiënt |
        epilepticus | gedetineerde | dakloze | toerist | lief
      young_person: >-
        baby | boeleke | zuig | neo | kd | kk | babytje | bb | zuigeling | pasgeborene | neonaat |
        boreling | kind | kindje | kindeke | kleine | kleintje | peuter | peuterke | kleuter |
        kleuterke | jongen | jongetje | jongske | meisje | meiske | manneke | ventje | zoon |
        zoontje | zoontjen | dochter | dochtertje | dochterke | kleinzoon | kleindochter |
        kleinkind | kleinzoontje | kleindochtertje | neefje | nichtje | broertje | zusje |
        tweeling | prematuur | dreumes | wichtje | kleinen | kadee | ukje | spruit | jongste |
        oudste | knaap
      baby: baby | babytje | boeleke | bb | zuig | zuigeling | neo | neonaat | pasgeborene | prematuur
      link: van | is | ben | , | nu | die | zelf | al | dus | er | intussen | ondertussen
      age_before: leeftijd | nu (dus/al) | lft | leeftijd (is/van/:) | oud
      age_after: oud | oude | jong | geworden | geleden geboren | lentes
      duration_before: >-
        sinds | sedert | al | reeds | na | gedurende | binnen | om de | elke | over | laatste |
        voorbije | afgelopen | vanaf | tot | duurt | zwanger | zwanger van | rookt |
        op (zijn/haar/mijn) | voor | in | op | toen (hij/ze/ik) | getrouwd | zws | amenorroe |
        (werk/werkt/woon/woont) (hier/daar/er/)
      duration_after: >-
        of | geleden | gel | terug | lang | zwanger | ver | in positie | in verwachting |
        zwangerschap | zws | getrouwd | samen | gerookt | aan een stuk | na | postop | te vroeg |
        niet meer | clean | nuchter | bezig | ziek | over tijd | ouder | jonger | amenorroe |
        gewerkt | (ervaring/dienst/anciënniteit)
      counted_after: >-
        toets | test | examen | rapport | leerlingen | mensen | kinderen | bewoners | gasten |
        dagen | nachten | keer | keren | collega
      caller_before: ik ben | ben zelf | ben ik | beller | belster | melder | oproeper | ikzelf
      caller_after: belt | meldt | verwittigt | aan de lijn | vindt
      patient_before: >-
        (belt/bel/bellen/is) voor | gaat (over/om) | patiënt | patiënte | slachtoffer | pt
      someone_else: >-
        voor (mijn/zijn/haar/ons/onze/de/een/) (man/vrouw/vader/moeder/zoon/dochter/kind/buurman/buurvrouw/oma/opa/broer/zus) |
        (mijn/mijne/ons/onze) (man/vrouw/vader/moeder/pa/ma/papa/mama/zoon/dochter/kind/kleinzoon/kleindochter/oma/opa/broer/zus/baby)
      has: >-
        met | tot | e | heeft | heb | had | maakt | maakte | meet | gemeten |
        (gestegen/gezakt/opgelopen) (tot/naar)
      temperature: >-
        koorts | temperatuur | temp | t | t° | tp | thermometer | koortsthermometer | verhoging |
        lichaamstemperatuur | kerntemperatuur | rectaal | oksel | koortsig | onderkoeld | febriel |
        onder de arm | in de poep | in het oor | axillair | gemeten | gloeit | in de mond |
        op het voorhoofd | in de oksel | in zijn poep | in haar poep | voorhoofd
      degrees: ° | °c | graden | graad | gr | c | graden celsius
      ambient: >-
        buiten | buitentemperatuur | kamer | binnen | water | badwater | weer | zon | schaduw |
        appartement | wasmachine | hoek | alcohol | in huis | serre | hittegolf van
      pain: >-
        pijn | zeer | hoofdpijn | buikpijn | rugpijn | oorpijn | tandpijn | keelpijn | pob |
        koppijn | (pijn/zeer) (is/staat op/zit op)
      pain_scale: vas | nrs | pijnscore | pijnschaal | pijncijfer | score | schaal | ps
      scale_ends: tot | van | à
      rates: antwoordt | denk | schat | zeg | zou | geeft | geef | geven | zegt | scoort | cijfer | quoteert
      out_of: / | op | op de | van de | van
      date_before: >-
        gepland | afspraak | controle | ontslag | op | sinds | van | dd | datum | sedert | tot |
        vanaf | geboren | opname
      other_before: >-
        nummer | nr | huisnummer | bus | kamer | ritme | frequentie | pols | hartslag | hf | hr |
        bd | rr | bloeddruk | sat | saturatie | spo 2 | glycemie | suiker | gly | ah | af |
        ademfrequentie | gcs | e | n | lijn | afrit | paal | kmp | kilometerpaal | hectometerpaal |
        verdieping | gewicht | weegt | maat | bmi | perron | spoor | zicht | visus | apgar | jeuk |
        moeheid | vermoeidheid | angst | stress | kortademigheid | dyspneu | misselijkheid |
        gehoor | kracht | stemming | punten
      street_endings: >-
        straat | laan | weg | plein | dreef | lei | baan | kaai | markt | dijk | pad | vest
      approximately: >-
        ongeveer | rond de | rond | bijna | een jaar of | zo'n | ca | circa | amper | pas | net |
        juist | nog maar | ruim | meer dan | boven de | een goeie | een dikke | een stevige |
        zeker | wel | toch | een | vooraan de | achteraan de | + | ~
      belongs: van | op | is | was | staat | stond | wordt
      person_endings: >-
        er | ster | eur | ist | iste | ant | ante | ent | ente | aar | ares | es | in | man |
        vrouw | jongen | meisje | kind | zoon | dochter | genoot | genote | ige | ene | gast |
        baby | patiënt
      before_name: ons | onze | mijn | kleine | zoon | zoontje | dochter | dochtertje
      past_age: (sinds/vanaf/op) (de/) leeftijd van | toen (hij/ze/ik)
      threshold: (bellen/bel/terugbellen) (boven/vanaf/bij) | als (het/ze/hij) boven | grens van
      place: in (de/het/zijn/haar/mijn/onze) | op (de/het/zolder) | hier
      painful: >-
        migraine | kramp | krampen | koliek | kolieken | steken | steekt | druk | brandt |
        pijnlijk | pijnen | lumbago | ischias | weeën | brandwonde | verbrand | gebroken | breuk |
        fractuur | verstuikt | omgeslagen | niersteen | niercrisis | afzien | bonkt | hernia |
        jicht | rsp | hp | bp | keel | buik | rug | hoofd | nek | borst | oor | tand | knie |
        heup | schouder | enkel | flank | last
      painful_endings: pijn | algie | zeer | krampen | koliek
      ambient_or_patient: het is | het was | is het | was het | (het is/het was/is het) hier
      animals: hond | hondje | kat | kater | poes | paard | pony | konijn | koe | papegaai
      well: >-
        is (gezond/in orde/oké/ok/ongedeerd/niet ziek) | (heeft/mankeert) niets |
        (maakt/stelt) het goed
      angle: >-
        plooit | plooien | geplooid | buigt | buigen | gebogen | strekt | strekken | flexie |
        extensie | abductie | gedraaid | scheef | gekanteld | helling | scoliose | heffen
      ill: >-
        ziek | hoest | hoesten | rilt | rillingen | braakt | braken | diarree | suf | griep |
        grieperig | verkouden | warm | heet | uitslag | vlekjes | verward | kortademig | dyspneu |
        chemo | stuipen | onwel | slap | koud
