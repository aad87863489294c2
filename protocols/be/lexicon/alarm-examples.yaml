# Phrases from which the robot learns alarm wording that alarm.yaml does not list. What it
# learns about one word of a kind counts for the others too.
alarm_examples:
  nl:
    kinds:
      breath: >-
        adem | ademt | ademen | ademhaling | ademhalen | ademhaalt | ademend | geademd | inademen |
        uitademen | lucht | zucht | zuchtje | zuchten | zuchtte | blaast | blazen | blies | ademteug
        | teug | teugen | ademtocht | ademgeluid | adembeweging | adembewegingen | ademstoot |
        respiratie | resp | ah | ventilatie | ventileert | wasem | damp | beslaat | aangeslagen |
        beslagen | condens | thoraxexcursie | thoraxexcursies | ademarbeid | luchtstroom | windje |
        snuift | puft | asempje | ademgeluiden
      chest: >-
        borst | borstkas | borstje | buik | buikje | ribben | thorax | romp | deken | lijfje |
        flanken
      rises: >-
        omhoog | neer | rijst | stijgt | zakt | deint | heft | opkomen | uitzetten
      wake: >-
        wakker | wekken | wekbaar | gewekt | ontwaken | ontwaakt | bijkomen | bijgekomen |
        bijbrengen | bijkrijgen | bewust | bewustzijn | kennis | positieven | zinnen | bew | bwz |
        aanspreekbaar | aanspr | alert | wakkerschudden | terugkomen | wakkermaken | wakkerkrijgen |
        terugkrijgen | terughalen | bijkomt | bereiken | bereikbaar
      respond: >-
        reageert | reageren | reageerde | reactie | respons | antwoordt | antwoord | antwoorden |
        sjoege | kik | krimp | contact | gehoor | teken | taal | merkt | verpinkt | knippert |
        weerwerk | repliek | verroering | weerwoord | reflex | reflexen
      move: >-
        beweegt | bewegen | beweging | verroert | roert | verroeren | vin | spier | boezjeert |
        boegeert | wrikt | verpinken | spartelt
      speak: >-
        zegt | praat | spreekt | klapt | huilt | weent | kijkt | geluid | woord | geluidje | piep
      heart: >-
        pols | polsslag | hartslag | hart | harteklop | hartklop | circulatie | output | slagader |
        halsslagader | klopt | tikker | hert | harttonen | hartje
      life: >-
        leven | leeft | levend | levensteken
      dead: >-
        dood | dode | lijk | overleden | gestorven | heengegaan | levenloos | sterft | sterven |
        morsdood | steendood | ontslapen | doodgegaan | bezweken
      stimulus: >-
        schud | schudden | schudt | geschud | roep | roepen | roept | geroepen | knijp | knijpen |
        geknepen | pits | nijp | kletsen | klets | tikken | tik | por | porren | schreeuw |
        schreeuwen | brul | gil | prikkel | pijnprikkel | probeer | geprobeerd | rammel |
        aanspreken duw | kietel | klappen | mep | pets | wrijf | aanroepen | schokkel | stomp
      mirror: >-
        spiegel | spiegeltje | glas | bril | veertje
      limp: >-
        slap | vod | pop | lappenpop | zak | voddenpop | hangt | bengelt | bungelt | elastiek |
        pudding | vodde | dweil | schotelvod | slappe | vaatdoek
      colour: >-
        blauw | paars | grijs | grauw | purper | asgrauw | zwart | wasbleek | lijkbleek |
        pimpelpaars | blauwig | cyanotisch | loodgrijs
      still: >-
        stil | doodstil | roerloos | onbeweeglijk | bewegingloos | star | starre | staart | glazig |
        verstijfd
      gone: >-
        weg | out | ko | uitgeteld | weggezakt | weggevallen | weggedraaid | flauwgevallen |
        bezwijmd | ingestort | ingezakt | omgevallen | ineengezakt | neergevallen | neergezakt | sus | zelve | stokje |
        wereld | westen | syncope | collaps | gecollabeerd | onderuit | neergegaan | ineengestuikt |
        neergestuikt | gevloerd | zwijm | appelflauwte | bezwijming
      lasting: >-
        blijft | blijven | altijd | steeds | aanhoudend | aanhoudende | blijvend | minuten |
        kwartier | sindsdien | nog
      gasp: >-
        hapt | happen | hap | snakt | snakken | snik | snikt | snurk | snurkt | snurken | reutel |
        reutelt | rochel | rochelt | gaapt | knort | knorrende | gorgelt | stokt | hikt | gaspt |
        kreun | gereutel | gerochel | gesnurk | snok | snokt | gorgelen
      seldom: >-
        soms | toe | pauzes | pauze | tussenpozen | tussenpauzes | tellen | sporadisch | zelden |
        traag | amper | nauwelijks | onregelmatig | minuut | vis | karper
      stop: >-
        gestopt | stopt | stopte | opgehouden | stilgevallen | weggevallen | uitgevallen | gedaan |
        stilstand
      doubt: >-
        twijfel | betwijfel | zeker | weet | denk | vraag | geloof | lijkt | schijnt
      perceive: >-
        voel | voelen | zie | zien | hoor | horen | merk | vind | bespeuren | waarneembaar |
        voelbaar | hoorbaar | zichtbaar
      revive: >-
        reanimeren | reanimatie | reanimeert | hartmassage | masseren | pompen | pompt | beademen |
        beademt | compressies | aed | defibrillator | elektroden | plakkers | gemasseerd |
        beademing | beademd | defib | pads | hartapparaat | defibrilleren
      fine: >-
        normaal | goed | ok | orde | rustig | vlot | spontaan | spontane | prima | helder | beter |
        gewoon | regelmatig
    raises: |
      hij ademt niet meer
      hij is ingezakt en ik voel niets
      ze is neergevallen en doet niets meer
      hij is omgevallen en zegt niets meer
      ze zakte weg en sindsdien niets
      hij viel om en er komt niets meer uit
      we krijgen hem niet uit zijn slaap
      ze slaapt en is er niet uit te halen
      hij blijft slapen wat we ook doen
      de aed zegt dat we moeten doorgaan
      de aed geeft geen schok en we masseren verder
      ik voel niets kloppen
      ik voel niets aan zijn pols
      ik hoor niets aan zijn mond
      ik zie niets op en neer gaan
      hij doet zo raar met zijn mond, happen
      haar mond hangt open en ze is grauw
      hij ligt met open mond en open ogen en doet niets
      slap en wit en geen geluid
      het kindje hangt slap en kijkt niet
      ze huilt niet en beweegt niet
      hij is er niet meer bij, hij zegt niets
      zijn ogen zijn weggedraaid en hij komt niet terug
      na de aanval ademt hij niet
      na de val is hij niet meer wakker geworden
      sinds de klap beweegt hij niet
      hij wordt blauwer en blauwer en ligt stil
      hij voelt niets als ik knijp
      ik kan hem niet wekken
      ik kan geen ademhaling vaststellen
      ik kan geen pols vinden
      ik kan haar niet bijbrengen
      niemand krijgt hem wakker
      ademhaling niet waarneembaar
      pols niet voelbaar
      carotis afwezig
      ze ademt met horten en dan lang niets
      heel af en toe komt er nog een zucht
      zijn adem valt telkens lang weg
      hij ademt bijna niet meer
      er is geen beweging meer in zijn borst
      het leven is eruit
      hij is weg, hij is weg
      ik zie zijn borst niet bewegen
      ik zie niets meer bewegen
      zijn buikje gaat niet
      niets van ademhaling
      van ademen is geen sprake
      ik merk geen ademhaling op
      ademt hij nog, ik denk het niet
      of ze ademt, nee
      hij is met ademen opgehouden
      ze stopte daarnet met ademen
      de adem blijft weg
      zijn adem stokt en komt niet terug
      ik luister maar ik hoor niets van adem
      met mijn wang voel ik niets
      er komt niets meer uit zijn mond of neus
      hij trekt geen lucht meer binnen
      hij heeft al een minuut niet geademd
      nog één zucht en toen was het gedaan
      hij hapt als een vis
      nu en dan een snurk
      ze maakt rare snikkende geluiden en is weg
      hij ademt maar een paar keer
      zelden nog een ademteug
      hij gorgelt en ziet blauw
      blauw aangelopen en slap
      grauw en roerloos
      paars en geen beweging
      koud en blauw en stil
      zijn lippen zijn blauw en hij reageert niet
      ik voel niets in zijn hals
      zijn hart klopt niet
      hart en ademhaling gestopt
      geen circulatie
      ik ben aan het pompen op zijn borst
      mijn zoon is aan het masseren en beademen
      omstaanders reanimeren
      de plakkers van de aed hangen op zijn borst
      ik vrees dat hij dood is
      volgens mij is ze gestorven
      hij ligt daar precies dood
      leeft hij nog, ik weet het niet
      ze leeft niet meer
      hij is voor dood blijven liggen
      ik krijg hem met niets wakker
      ze is niet wakker te schudden
      we krijgen haar niet bij
      hij komt niet terug bij
      ze blijft bewusteloos
      hij is al vijf minuten van de wereld
      ze ligt nog steeds flauw
      hij is neergevallen en blijft liggen zonder iets te zeggen
      ze is weggedraaid en komt er niet door
      hij is ingestort en beweegt niet
      hij is opnieuw weggevallen
      ik por hem en niets
      ik schreeuw in zijn oor, niets
      roepen en schudden helpt niet
      zelfs op knijpen reageert hij niet
      ik tik op haar wang maar ze blijft weg
      hij hoort of ziet ons niet meer
      ze antwoordt op niets
      hij antwoordt niet en zijn ogen zijn toe
      er komt geen woord of beweging meer uit
      hij doet niets meer, helemaal niets
      ze ligt daar maar en doet niets
      zo slap als een vod en de ogen toe
      de baby is slap en wordt niet wakker
      het kind ligt levenloos
      zijn hoofd valt opzij en hij reageert niet
      hij staart en knippert niet en antwoordt niet
      niet wakker, niet aanspreekbaar
      ze is niet bij
      hij is niet bij zijn verstand te krijgen, hij blijft weg
      geen bewustzijn, wel ademhaling
      hij ademt nog maar is niet wakker te krijgen
      patiënt reageert op geen enkele prikkel
      bewoner levenloos aangetroffen
      ik vond hem op de grond zonder reactie
      ze is gestopt met ademhalen
      ik zie hem niet ademhalen
      ik weet niet of ze nog ademt
      ik ben niet zeker of hij ademt
      ik denk niet dat hij nog ademt
      ik betwijfel of ze ademt
      volgens mij haalt hij geen adem
      ademen doet hij niet
      ademhaling nee
      ademhaling is er niet
      ademhaling afwezig
      afwezige ademhaling
      de ademhaling is weggevallen
      zijn adem is gestopt
      geen adem te bespeuren
      er komt geen zuchtje meer uit
      er komt geen lucht uit zijn neus
      ik voel geen warmte van zijn adem
      ik hoor geen ademhaling
      de spiegel wordt niet wazig
      het glas beslaat niet
      geen damp op de spiegel
      zijn borst gaat niet omhoog
      zijn buik gaat niet op en neer
      haar borstkas komt niet meer omhoog
      de ribben bewegen niet
      het deken beweegt niet meer
      zijn borst ligt stil
      geen thoraxexcursies
      geen ademarbeid
      geen spontane ademhaling
      apneu
      apnoe
      apneïsch
      ademloos en blauw
      zonder adem
      hij blies nog eens uit en toen niets meer
      een diepe zucht en daarna was het stil
      ze snurkte luid en nu is het stil
      het reutelen is gestopt en hij ligt stil
      hij snakt af en toe nog eens
      hij snakt zo raar met lange pauzes
      hij doet zijn mond open en toe als een karper
      nog een paar happen per minuut
      om de zoveel tijd een snik
      hij maakt knorrende geluiden en reageert niet
      heel traag en raar ademen met grote tussenpozen
      er zit wel twintig tellen tussen
      schokkerige teugen en dan niets
      terminale ademhaling
      hij gaapt naar lucht met de ogen weggedraaid
      hij rochelt nog wat en is grauw en weg
      hij wordt blauw en doet niets meer
      ze is paars en slap
      hij ziet grijs en beweegt niet
      blauw en stil in het bedje
      ik voel geen hartslag
      geen pols te voelen
      pulsloos
      zonder pols
      ik vind geen polsslag
      geen output
      zijn hart is gestopt
      zijn hart doet het niet meer
      hart staat stil
      we zijn aan het reanimeren
      de buurman geeft hartmassage
      we duwen op zijn borstkas
      ze zijn aan het pompen
      we beademen hem
      de aed hangt eraan
      de aed zegt schok toedienen
      de defibrillator analyseert
      compressies gestart
      ohca
      als gestart
      ik denk dat ze dood is
      hij is er niet meer
      ze is koud en stijf
      hij lijkt wel dood
      hij ligt er als dood bij
      hij ligt voor dood
      er zit geen leven meer in
      geen enkel teken van leven
      ze is aan het sterven en reageert niet
      hij is heengegaan denk ik
      hij is bewusteloos
      ze ligt buiten westen
      hij is nog altijd weg
      ze is al minuten weg
      hij is out
      hij ligt uitgeteld en blijft weg
      ze is van haar zelve en komt niet terug
      hij is van zijn sus en blijft liggen
      ze is flauwgevallen en komt niet bij
      hij is ingestort en staat niet meer op en zegt niets
      ze is in elkaar gezakt en blijft weg
      hij komt maar niet bij kennis
      nog steeds niet bij bewustzijn
      hij is niet meer bij
      ze is niet bij haar positieven te krijgen
      bijbrengen lukt niet
      wekken gaat niet
      wakker maken lukt mij niet
      onmogelijk wakker te krijgen
      met geen stokken wakker te krijgen
      hij wil niet wakker worden
      ze wordt maar niet wakker
      hij slaapt zo diep dat niets helpt
      ik schud en schud en er gebeurt niets
      ik roep zijn naam maar hij hoort mij niet
      ik heb geknepen en hij voelt het niet
      koud water helpt niet, hij blijft weg
      kletsen in zijn gezicht doen niets
      wat ik ook probeer, geen reactie
      wat we ook doen hij blijft liggen
      ze geeft geen kik
      hij geeft geen sjoege
      ze geeft geen gehoor als ik roep
      geen teken of taal
      hij zegt niets en doet niets
      ze praat niet en beweegt niet
      hij kijkt niet en antwoordt niet
      hij doet zijn ogen niet meer open
      haar ogen blijven toe
      zijn ogen staan open maar er is niemand thuis
      starre ogen en geen beweging
      zijn ogen zijn weggedraaid en hij is helemaal slap
      ze hangt slap in haar stoel en reageert niet
      de baby hangt als een vod in mijn armen
      het kindje is slap en stil en huilt niet
      zijn hoofd hangt naar voor en hij doet niets
      zijn arm valt gewoon neer en hij merkt niets
      hij ligt als een zak op de grond
      ze verroert zich niet
      hij verpinkt niet
      hij ligt doodstil
      onbeweeglijk op de grond
      er ligt iemand die niet beweegt
      ik krijg er geen beweging in
      ik krijg geen contact met haar
      niet contacteerbaar en niet wekbaar
      reageert niet op pijn
      geen reactie op pijnprikkel
      geen respons op aanspreken
      niet bewust
      bewust nee
      aanspreekbaar nee
      reactie nul
      bewustzijn afwezig
      bwz neg
      bew- ah-
      niet bew
      nt aanspr
      buiten bew
      onbewust op de grond
      diep comateus
      aanhoudende syncope
      blijvend bewustzijnsverlies
      hij valt weer weg en nu blijft hij weg
      ze was wakker en nu niet meer
      daarnet sprak hij nog, nu niets meer
      hij is ons aan het ontglippen
      we zijn hem kwijt
      ze zakt weg en antwoordt niet meer
      uit het water gehaald en doet niets
      losgesneden en hij beweegt niet
      hij ligt met zijn gezicht naar beneden en beweegt niet
      pupillen lichtstijf
      e1m1v1
      is van de wereld en blijft zo
      hij is er niet meer bij en snurkt zwaar
      hij ging neer na die slag en staat niet meer op, ogen toe
      ze is al minuten weg en komt niet terug
      hij is koud en grauw in zijn bed
      het is gedaan met haar
      de kleine is blauw en geeft geen kik
      ze zijn hem aan het schokken met dat toestel
      hij maakt keelgeluiden en is helemaal weg
      er zit meer dan tien tellen tussen elke hap
      we zijn hem aan het verliezen, hij ziet grauw
      ze is er geweest, ze is steenkoud
      iemand is op zijn borstkas bezig
      hij zakte in elkaar en blijft zo liggen
      eerst sprak hij nog en nu niets meer
      ze viel flauw en is na al die minuten nog niet terug
      ze is niet bij en haar ogen zijn toe
      hij is niet meer bij
      ze ligt onder de kast en zegt niets meer
      hij is grauw en er komt geen geluid meer uit
      wat ik ook doe, hij blijft met zijn ogen toe liggen
      ze is onderuit gegaan en er is niets meer mee aan te vangen
      hij is er na de aanval niet meer doorgekomen
    harmless: |
      hij ademt normaal
      ze komt niet uit haar woorden
      hij komt nooit te laat
      de dokter komt niet
      er is niets gebeurd
      hij is gevallen maar heeft niets
      ze is gevallen en zegt dat het gaat
      hij heeft apneu in zijn slaap
      ik voel niets van de verdoving
      ik zie niets bijzonders
      hij slaapt niet
      ik kan niet slapen
      ze is moe en slaapt veel
      hij zegt dat hij niets voelt
      zijn borst gaat mooi op en neer
      ik zie hem ademen
      ik voel zijn adem
      ik voel een pols
      hij is wakker te krijgen
      ze reageert als ik roep
      als ik schud doet hij zijn ogen open
      hij beweegt en praat
      ze antwoordt op alles
      hij is goed aanspreekbaar
      hij is helder en bij kennis
      geen syncope gehad
      niet flauwgevallen
      hij antwoordt niet graag
      ze zegt dat ik moet stoppen
      hij stopt niet met hoesten
      ze stopt niet met praten
      hij hapt naar een boterham
      ze snikt van verdriet
      hij snurkt elke nacht
      hij kreunt van de pijn
      ze ziet blauw van de kou maar praat
      mijn hart klopt niet regelmatig
      de kloppingen gaan niet over
      ik voel geen klopping in zijn voet
      ze is kortademig en krijgt niet genoeg lucht
      ik heb geen lucht genoeg
      hij ademt niet zo vlot als anders
      hij ademt niet sneller dan anders
      geen piepende ademhaling
      de zaak ligt stil
      ik weet niet wat hij genomen heeft
      ik denk dat het griep is
      ze ligt op sterven en heeft pijn
      het doet geen pijn
      hij doet niet wat ik vraag
      ik heb geen contact meer met mijn zoon
      ik heb geen kennis van medicatie
      ik zie niets aan de wonde
      ze is wakker maar zegt niet veel
      hij was een paar tellen weg en zit nu recht
      ademhaling ok en bewust
      hij ademt spontaan en is wekbaar
      ze ademt terug rustig
      hij ademt
      geen last bij het ademhalen
      hij snurkt maar antwoordt als ik hem aanstoot
      de weeën zijn gestart
      de hik stopt niet
      hij doet de deur niet open
      de wonde is niet diep
      ze ademt goed en praat
      hij ademt snel
      ze ademt moeilijk maar is wakker
      hij ademt niet goed door zijn neus
      ik kan niet goed ademen
      ik krijg geen lucht
      hij is buiten adem
      ademen doet pijn
      geen moeite met ademen
      geen ademhalingsproblemen
      de ademhaling is in orde
      hij hield zijn adem in van kwaadheid en speelt nu
      hij heeft slaapapneu en zijn toestel is kapot
      die stof ademt niet
      mijn huid kan niet ademen onder de plakker
      mijn neus zit toe, er komt geen lucht door
      een slechte adem
      hij is wakker en antwoordt
      ze is goed bij bewustzijn
      hij is niet bewusteloos
      ze is nooit weg geweest
      hij is helemaal niet buiten westen
      verre van bewusteloos
      hij was even weg maar praat terug
      ze is bijgekomen
      gisteren flauwgevallen
      vorig jaar gereanimeerd
      ooit een hartstilstand gehad
      zijn broer is gestorven aan een hartstilstand
      mijn man is vorig jaar overleden en ik slaap niet
      ik ben bang dat ik niet meer wakker word
      ik ga nog flauwvallen
      wat moet ik doen als hij stopt met ademen
      ik lig er niet van wakker
      hij wordt 's nachts wakker van de pijn
      ik geraak 's morgens moeilijk wakker
      ze slaapt rustig en wordt wakker als ik roep
      mijn been slaapt
      mijn vingers zijn dood
      ik ben doodmoe
      ik ga dood van de honger
      ik schaam mij dood
      de batterij is dood
      onze kat is dood
      hij lacht zich dood
      ze komt niet bij van het lachen
      hij komt niet bij de dokter
      ik kom niet bij de telefoon
      ze reageert niet op de medicatie
      de uitslag reageert niet op de zalf
      hij reageert niet op mijn berichten
      de dokter antwoordt niet
      ze neemt de telefoon niet op
      hij doet niet open
      de pupil reageert goed
      hij reageert traag maar antwoordt
      hij reageert agressief
      geen allergische reactie
      hij beweegt zijn arm niet
      ik kan mijn nek niet bewegen
      ze durft niet te bewegen van de pijn
      ik voel de baby niet bewegen
      ik voel mijn voet niet
      ik voel niets in mijn vingers
      ik hoor niets meer aan dat oor
      ik zie niets meer
      hij zegt niets over zijn pijn
      ze wil niet praten
      hij eet niet en drinkt niet
      ze huilt en stopt niet
      het bloeden stopt niet
      de koorts zakt niet
      de pijn gaat niet weg
      de pillen helpen niet
      ik heb niets genomen
      er is niets aan de hand
      hij staat niet op want zijn heup doet pijn
      ze ligt op de grond en roept
      hij ligt stil want hij heeft hoofdpijn
      ze is slap en moe maar praat
      zijn hand ziet blauw
      een blauwe plek
      ze heeft het koud en is stijf
      mijn pols is gebroken
      geen snelle pols
      mijn hart slaat over
      mijn hart stond stil van het verschieten
      ik snak naar een sigaret
      hij snurkt altijd zo
      ze zucht van de pijn
      hij hapt niet toe bij het eten
      ze heeft het onbewust gedaan
      hij heeft bewust niets gezegd
      ik ben mij van niets bewust
      een cursus reanimatie
      waar hangt er een aed
      ze wil niet gereanimeerd worden
      zijn defibrillator gaf een schok en hij belt zelf
      de pomp doet niets meer
      ik schud de fles
      hij schudt van de koorts
      ik roep de dokter
      hij is weg naar zijn werk
      het gevoel is weg
      ze krijgt haar ogen niet open van de etter
      hij is suf maar wekbaar
      hij is verward
      ik geraak niet bij mijn pillen
      ik had die auto niet gezien
      ik zie niet goed meer
      ik hoor niets meer aan die kant
      hij hoort bijna niets
      de pillen doen niets
      die zalf doet niets
      de bus komt niet
      de verpleging komt niet
      ze zegt niet waar het pijn doet
      hij kan niet zeggen hoe het kwam
      het zal wel niets zijn hoor
      ik slaap er niet van
      ik voel mij niet lekker
      ik voel mij een vod
      ik krijg geen afspraak
      hij ademt door zijn mond
      de winkel ligt stil
      hij ademt weer zelf
      ze ademt zelfstandig
      ik voel mij zo slap als een vod
      ze ligt stil in de zetel tv te kijken
      hij antwoordt niet op de vraag maar praat ernaast
      het werk ligt stil
      hij was flauwgevallen en is nu weer wakker
      hij kan niet slapen en blijft wenen
      ik krijg geen eten binnen
  fr:
    kinds:
      breath: >-
        respire | respirer | respiration | respiratoire | respiratoires | respirait | respirant |
        resp | respi | souffle | souffler | soufflé | air | haleine | inspire | expire | expiré |
        inspiration | soupir | buée | embue | ventilation | ventile | ampliation | goulée | bouffée
        bouffées | filet | aspiration | expiration | respirations | halète
      chest: >-
        poitrine | thorax | thoracique | torse | ventre | côtes | cage | couverture | buste
      rises: >-
        soulève | monte | descend | lève | gonfle | soulever
      wake: >-
        réveille | réveiller | réveillé | réveillée | réveillable | éveillé | éveillée | éveiller |
        revient | revenir | revenu | revenue | ranimer | émerge | émerger | conscient | consciente |
        conscience | connaissance | esprits | csc | reprend | repris | ravoir | ranime | ravu |
        réveil | récupère
      respond: >-
        réagit | réagir | réaction | réactif | réactive | répond | répondre | réponse | bronche |
        moufte | cille | contact | signe | remarque | cligne | réflexe | réflexes | tressaille |
        sourcille | capte
      move: >-
        bouge | bouger | mouvement | mouvements | remue | remuer | geste
      speak: >-
        dit | parle | pleure | crie | cri | regarde | mot | bruit | son
      heart: >-
        pouls | cœur | battement | battements | bat | circulation | carotide | carotidien |
        pulsation | palpitant | pulsations
      life: >-
        vie | vit | vivant | vivante
      dead: >-
        mort | morte | cadavre | décédé | décédée | mourir | meurt | trépassé | clamsé | décès |
        défunt | macchabée
      stimulus: >-
        secoue | secouer | secoué | pince | pincé | pincer | gifle | gifles | claques | claque |
        hurle | appelle | crier | tapote | tords | stimule | stimuli | stimulation | essayé |
        essaie beau | bouscule | chatouille | baffe | baffes | frotte | asperge | interpelle
      mirror: >-
        miroir | glace | lunettes | plume
      limp: >-
        mou | molle | flasque | chiffon | poupée | loque | sac | pend | affalé | affalée | pantin |
        ballant | ballants | retombe | lavette | chiffe | guenille | désarticulé | avachi
      colour: >-
        bleu | bleue | mauve | violet | violette | gris | grise | noir | noire | cireux | cyanosé |
        livide | violacé | violacée | bleuit | cendre
      still: >-
        immobile | figé | figée | fixe | fixes | vitreux | silence | silencieux | inerte | gît
      gone: >-
        parti | partie | out | ko | assommé | évanoui | évanouie | effondré | affaissé | affaissée | effondrée | écroulé |
        écroulée | pommes | vapes | cirage | syncope | pci | pc | pdc | collapsus | choux |
        patates | coaltar | étendu | étendue | stindu | évanouissement
      lasting: >-
        reste | toujours | encore | persiste | persistante | persistant | prolongée | minutes
      gasp: >-
        happe | aspire | hoquet | hoquets | râle | râles | ronfle | ronflement | ronflements |
        ronflait | grogne | grognements | gargouille | bâille | gasp | gaspe | spasme | sursaut |
        gargouillis | râlement | hoquette | ronflote
      seldom: >-
        parfois | temps | pauses | pause | espacée | espacées | espacés | rare | rares | lente |
        loin | peine | secondes | poisson | carpe
      stop: >-
        arrêté | arrêtée | arrête | arrêt | cessé | cesse | stoppé | lâché | fini | absent | absente
        | imprenable
      doubt: >-
        doute | demande | sûre | certain | certaine | pense | crois | dirait | impression | semble
      perceive: >-
        sens | sent | vois | voit | entends | entend | trouve | perçois | perceptible | palpable
      revive: >-
        réanime | réanimer | réanimation | massage | masse | pompe | pomper | compressions |
        insuffle | dea | défibrillateur | électrodes | patchs | choquer | défib | dae |
        défibriller | comprime | insufflations
      fine: >-
        normal | normalement | bien | bonne | ok | calme | calmement | spontanée | aise | mieux |
        régulièrement | facilement
    raises: |
      il ne respire plus
      il s'est affaissé et je ne sens rien
      elle est tombée et ne fait plus rien
      il s'est renversé et ne dit plus rien
      elle a glissé de sa chaise et depuis plus rien
      il est tombé et plus rien ne sort
      on n'arrive pas à le sortir de son sommeil
      elle dort et on ne sait pas l'en tirer
      il continue à dormir quoi qu'on fasse
      le dea dit de continuer
      pas de choc conseillé et on masse
      je ne sens rien battre
      je ne sens rien à son poignet
      je n'entends rien à sa bouche
      je ne vois rien monter ni descendre
      il fait de drôles de mouvements avec la bouche
      sa bouche pend et elle est grise
      la bouche et les yeux ouverts et il ne fait rien
      mou et blanc et aucun bruit
      le bébé pend et ne regarde pas
      elle ne pleure pas et ne bouge pas
      il n'est plus là, il ne dit rien
      ses yeux sont partis et il ne revient pas
      après la crise il ne respire pas
      depuis la chute il ne s'est pas réveillé
      depuis le choc il ne bouge pas
      il bleuit de plus en plus et reste immobile
      il ne sent rien quand je pince
      je ne sais pas le réveiller
      je ne constate aucune respiration
      je ne trouve aucun pouls
      je n'arrive pas à la ranimer
      personne n'arrive à le réveiller
      respiration non perceptible
      pouls non palpable
      carotidien absent
      elle respire par saccades puis longtemps rien
      juste quelques hoquets
      son souffle s'interrompt longtemps
      il ne respire presque plus
      plus aucun mouvement de la poitrine
      il est immobile par terre
      il s'en va, il s'en va
      je ne vois pas sa poitrine bouger
      je ne vois plus rien bouger
      son petit ventre ne bouge pas
      absence de ventilation
      absence de réaction
      aucune respiration perceptible
      je ne perçois aucun souffle
      est-ce qu'il respire, je crois pas
      si elle respire, non
      il a fini de respirer
      elle vient d'arrêter de respirer
      le souffle ne revient pas
      sa respiration se bloque et ne reprend pas
      j'écoute mais je n'entends rien sortir
      avec ma joue je ne sens rien
      rien ne sort de sa bouche
      il ne prend plus d'air
      il n'a pas respiré depuis une minute
      un dernier souffle et c'était fini
      il happe comme un poisson
      un ronflement de temps en temps
      elle fait des bruits bizarres et elle est partie
      il ne respire que quelques fois
      une rare inspiration
      il gargouille et il est bleu
      tout bleu et tout mou
      gris et immobile
      violet et aucun mouvement
      froid et bleu et silencieux
      ses lèvres sont bleues et il ne réagit pas
      je ne sens rien dans son cou
      son cœur ne bat pas
      cœur et respiration arrêtés
      pas de circulation
      je pompe sur sa poitrine
      mon fils masse et insuffle
      les témoins réaniment
      les électrodes du défibrillateur sont collées
      j'ai peur qu'il soit mort
      pour moi elle est décédée
      il est là comme mort
      est-ce qu'il vit encore, je ne sais pas
      elle ne vit plus
      rien à faire pour le réveiller
      on a beau la secouer elle dort
      on ne sait pas la ravoir
      il ne revient pas à lui
      elle reste inconsciente
      il est dans les vapes depuis cinq minutes
      elle est encore évanouie
      il est tombé et reste couché sans rien dire
      elle a tourné de l'œil et n'en sort pas
      il s'est écroulé et ne bouge pas
      il est reparti
      je le bouscule et rien
      je hurle dans son oreille, rien
      crier et secouer ne sert à rien
      même pincé il ne réagit pas
      je lui tapote la joue mais elle reste partie
      il ne nous entend plus et ne nous voit plus
      elle ne répond à rien
      il ne répond pas et ses yeux sont fermés
      plus un mot ni un mouvement
      il ne fait plus rien du tout
      elle est couchée là et ne fait rien
      molle comme une loque les yeux fermés
      le bébé est mou et ne se réveille pas
      l'enfant est sans vie
      sa tête tombe de côté et il ne réagit pas
      il fixe sans cligner et ne répond pas
      pas réveillé, pas de réponse
      elle n'est plus là
      il respire mais pas moyen de le réveiller
      le patient ne réagit à aucun stimulus
      résident retrouvé inanimé
      je l'ai trouvé au sol sans réaction
      elle a cessé de respirer
      je ne le vois pas respirer
      je ne sais pas si elle respire encore
      je ne suis pas sûre qu'il respire
      je ne pense pas qu'il respire
      je doute qu'elle respire
      je me demande si elle respire
      on dirait qu'il ne respire pas
      respirer il ne le fait plus
      respiration non
      respiration absente
      absence de respiration
      pas de mouvement respiratoire
      la respiration s'est arrêtée
      son souffle s'est arrêté
      plus un souffle
      il ne souffle plus
      pas un filet d'air
      aucun air ne sort de son nez
      je ne sens pas son haleine
      je n'entends pas sa respiration
      le miroir ne s'embue pas
      pas de buée sur la glace
      sa poitrine ne se soulève pas
      son ventre ne monte plus
      sa cage thoracique ne bouge plus
      les côtes ne bougent pas
      la couverture ne bouge plus
      son torse est immobile
      pas d'ampliation thoracique
      pas de ventilation spontanée
      apnée
      apnéique
      sans souffle et bleu
      il a expiré une fois puis plus rien
      un long soupir et ensuite le silence
      elle ronflait fort et maintenant plus un bruit
      les râles ont cessé et il ne bouge plus
      il aspire une goulée de temps à autre
      il cherche l'air bizarrement avec de longues pauses
      il ouvre et ferme la bouche comme une carpe
      quelques bouffées par minute
      un hoquet de loin en loin
      il fait des grognements et ne réagit pas
      une respiration très lente et très espacée
      il y a vingt secondes entre deux
      des à-coups puis rien
      respiration terminale
      il bâille dans le vide les yeux révulsés
      il râle encore un peu, il est gris et parti
      il devient bleu et ne fait plus rien
      elle est mauve et molle
      il est gris et ne bouge pas
      tout bleu et silencieux dans son lit
      je ne sens pas son cœur
      pouls absent
      pouls imprenable
      absence de pouls
      je ne trouve pas de battement
      son cœur s'est arrêté
      son cœur a lâché
      on le réanime
      le voisin fait le massage
      on appuie sur sa poitrine
      ils sont en train de pomper
      on lui souffle dans la bouche
      le défibrillateur est branché
      le dea dit de choquer
      l'appareil analyse, choc conseillé
      compressions débutées
      mce en cours
      je crois qu'elle est morte
      il nous a quittés
      elle est froide et raide
      il a l'air mort
      on dirait un cadavre
      il gît sans vie
      il n'y a plus de vie
      pas le moindre signe de vie
      elle est en train de mourir et ne répond plus
      je crois qu'il a passé
      il est inconscient
      elle est dans les pommes
      il est toujours parti
      elle est partie depuis des minutes
      il est out
      il est assommé et ne revient pas
      elle est tombée faible et ne revient pas
      il a tourné de l'œil et reste à terre
      elle s'est évanouie et n'est pas revenue
      il s'est effondré et ne se relève pas et ne dit rien
      elle s'est trouvée mal et reste sans connaissance
      il ne reprend pas ses esprits
      toujours pas conscient
      sans conscience
      impossible de le ranimer
      pas moyen de le faire revenir
      le réveiller je n'y arrive pas
      la réveiller est impossible
      rien ne le réveille
      il ne veut pas se réveiller
      elle n'émerge pas
      il dort si profondément que rien n'y fait
      je le secoue et il ne se passe rien
      je crie son nom mais il ne m'entend pas
      je l'ai pincé et il ne sent rien
      l'eau froide n'y fait rien, il reste parti
      les claques ne font rien
      j'ai tout essayé, aucune réaction
      j'ai beau crier il ne bouge pas
      j'ai beau le secouer
      elle ne bronche pas
      il ne moufte pas
      pas un mot pas un geste
      il ne dit rien et ne fait rien
      elle ne parle pas et ne bouge pas
      il ne regarde pas et ne répond pas
      il n'ouvre plus les yeux
      ses yeux restent clos
      les yeux ouverts mais il n'y a plus personne
      le regard fixe et aucun mouvement
      les yeux retournés et tout mou
      elle est affalée dans son fauteuil et ne réagit pas
      le bébé pend comme un chiffon dans mes bras
      le petit est flasque et ne pleure pas
      pas un cri et tout mou
      sa tête pend et il ne fait rien
      son bras retombe tout seul et il ne remarque rien
      il est par terre comme un sac
      elle ne remue pas
      il ne cille pas
      il gît immobile
      quelqu'un est étendu sans bouger
      je n'arrive pas à le faire bouger ni parler
      je n'ai plus de contact avec elle
      pas de réaction à la douleur
      ne répond pas aux stimuli
      aucune réponse verbale
      non conscient
      conscient non
      réaction nulle
      conscience absente
      csc- resp-
      incsc
      ics
      coma profond
      syncope prolongée
      pci qui persiste
      pc persistante
      toujours en syncope
      il repart et cette fois il ne revient pas
      elle était éveillée et plus maintenant
      il parlait tantôt, maintenant plus rien
      il nous échappe
      on est en train de le perdre
      elle s'enfonce et ne répond plus
      sorti de l'eau et il ne fait rien
      décroché et il ne bouge pas
      face contre terre et immobile
      mydriase aréactive
      il n'est plus avec nous et ronfle fort
      il est allé au tapis et ne se relève pas, les yeux fermés
      elle est partie depuis des minutes et ne revient pas
      il est froid et gris dans son lit
      c'est fini, elle est partie
      le petit est bleu et ne fait pas un bruit
      ils sont en train de le choquer
      pas un geste, pas un son
      il y a plus de dix secondes entre chaque bouffée
      elle ne veut pas sortir de son sommeil
      elle était revenue et la voilà repartie
      elle est encore dans les pommes
      quelqu'un lui pousse sur la poitrine
      elle n'est plus là, ses yeux sont fermés
      on l'a sortie de l'eau et elle ne fait plus rien
      elle est étendue et rien ne la fait réagir
      il est violacé et il ne sort plus un son
      quoi que je fasse il garde les yeux fermés
      je ne trouve le pouls nulle part
    harmless: |
      il respire normalement
      les mots ne sortent pas
      il n'est jamais en retard
      le docteur ne vient pas
      il ne s'est rien passé
      il est tombé mais il n'a rien
      elle est tombée et dit que ça va
      il fait des apnées en dormant
      je ne sens rien à cause de l'anesthésie
      je ne vois rien de spécial
      il ne dort pas
      je ne sais pas dormir
      elle est fatiguée et dort beaucoup
      il dit qu'il ne sent rien
      je pense souvent à la mort
      sa poitrine se soulève bien
      je le vois respirer
      je sens son souffle
      je sens un pouls
      on arrive à le réveiller
      elle réagit quand j'appelle
      quand je le secoue il ouvre les yeux
      il bouge et il parle
      elle répond à tout
      il est lucide et conscient
      pas de syncope
      pas évanoui
      il ne répond pas volontiers
      il n'arrête pas de tousser
      elle n'arrête pas de parler
      il ronfle toutes les nuits
      il gémit de douleur
      elle est bleue de froid mais elle parle
      mon cœur ne bat pas régulièrement
      les palpitations ne passent pas
      je ne sens pas le pouls de son pied
      elle est essoufflée et n'a pas assez d'air
      il cherche son air et le puff ne change rien
      il ne respire pas aussi bien que d'habitude
      il ne respire pas plus vite
      pas de respiration sifflante
      ça n'augmente pas quand je respire
      je n'ai pas le temps de souffler
      je ne sais pas ce qu'il a pris
      je crois que c'est la grippe
      elle est mourante et a mal
      ça ne fait pas mal
      il ne fait pas ce que je demande
      je n'ai plus de contact avec mon fils
      je n'ai pas connaissance d'un traitement
      je ne vois rien à la plaie
      elle est réveillée mais ne dit pas grand-chose
      il est parti quelques secondes et il est assis
      son défibrillateur implanté s'est déclenché
      il ne trouve plus ses mots
      respiration ok et conscient
      il ventile spontanément et il est réveillable
      elle respire à nouveau calmement
      il respire
      aucune gêne pour respirer
      il ronfle mais répond quand je le touche
      il a respiré un produit
      la toux ne cesse pas
      ma femme est partie avec les enfants
      ça fait mal quand on appuie
      il n'a mal nulle part
      elle respire bien et parle
      il respire vite
      elle respire mal mais elle est éveillée
      il ne respire pas bien par le nez
      je ne sais pas bien respirer
      je manque d'air
      il est à bout de souffle
      respirer fait mal
      pas de difficulté à respirer
      pas de problème respiratoire
      la respiration est bonne
      il a bloqué sa respiration de colère et il rejoue
      il a des apnées du sommeil et sa machine est en panne
      ce tissu ne respire pas
      ma peau ne respire pas sous le pansement
      il ne respire pas la santé
      j'ai le nez bouché, l'air ne passe pas
      mauvaise haleine
      un souffle au cœur
      il est réveillé et répond
      elle est bien consciente
      il n'est pas inconscient
      elle n'est jamais partie
      loin d'être inconscient
      il est parti un instant mais il reparle
      elle est revenue à elle
      évanouie hier
      réanimé l'an passé
      il a déjà fait un arrêt cardiaque autrefois
      son frère est mort d'un arrêt cardiaque
      mon mari est décédé l'an dernier et je ne dors plus
      j'ai peur de ne plus me réveiller
      je vais m'évanouir
      que faire s'il arrête de respirer
      ça ne me réveille pas la nuit
      la douleur le réveille
      j'ai du mal à me réveiller le matin
      elle dort et se réveille quand j'appelle
      ma jambe est endormie
      mes doigts sont morts
      je suis mort de fatigue
      je meurs de faim
      la pile est morte
      notre chat est mort
      il est mort de rire
      je n'en reviens pas
      il ne revient pas du travail
      elle ne réagit pas aux médicaments
      l'éruption ne répond pas à la crème
      il ne répond pas à mes messages
      le docteur ne répond pas
      elle ne décroche pas
      il n'ouvre pas la porte
      la pupille réagit bien
      il réagit lentement mais répond
      il réagit violemment
      pas de réaction allergique
      il ne bouge pas son bras
      je ne sais plus bouger la nuque
      elle n'ose pas bouger tellement elle a mal
      je ne sens plus le bébé bouger
      je ne sens plus mon pied
      je ne sens rien dans les doigts
      je n'entends plus rien de cette oreille
      je ne vois plus rien
      il ne dit rien de sa douleur
      elle ne veut pas parler
      il ne mange pas et ne boit pas
      elle pleure sans arrêt
      le saignement ne s'arrête pas
      la fièvre ne descend pas
      la douleur ne part pas
      les cachets ne font rien
      je n'ai rien pris
      ce n'est rien
      il ne se relève pas car sa hanche fait mal
      elle est par terre et crie
      il reste immobile à cause de sa migraine
      elle est molle et fatiguée mais elle parle
      sa main est bleue
      un gros bleu
      elle a froid et la nuque raide
      pas de pouls rapide
      mon cœur a des ratés
      j'ai cru que mon cœur s'arrêtait de peur
      il ronfle toujours comme ça
      elle soupire de douleur
      il râle contre tout le monde
      il a le hoquet
      elle l'a fait de manière inconsciente
      c'est un geste inconscient
      il n'est pas conscient du risque
      un cours de réanimation
      où trouver un défibrillateur
      elle ne veut pas être réanimée
      son défibrillateur a choqué et il appelle lui-même
      la pompe ne fait plus rien
      je secoue le flacon
      il est secoué par la toux
      il est parti travailler
      la sensation est partie
      elle n'ouvre plus les yeux à cause du pus
      il est somnolent mais réveillable
      il est confus
      un arrêt de travail
      à l'arrêt de bus
      il respire par la bouche
      elle ne respire que par la bouche la nuit
      ça ne change pas en respirant
      j'ai l'impression de mal respirer
      je n'ai pas respiré de produit
      il n'arrive plus à parler correctement
      je n'entends plus rien de ce côté
      les cachets ne font rien
      le bus ne vient pas
      elle ne dit pas où elle a mal
      je me sens comme une loque
      j'ai beau prendre des cachets, rien n'y fait
      elle respire sans effort
      il est plus éveillé qu'hier
      elle ne bouge pas de chez elle
      elle râle tout le temps contre nous
      il ne bouge pas du divan et regarde le foot
      pas de souci pour la respiration de ce côté-là
      il ne bouge plus l'épaule mais il parle
      il s'était évanoui et il est réveillé
      sa toux ne cesse pas
      il a un hoquet qui ne passe pas
      sa sciatique s'est réveillée et ne se calme plus
      elle dort les yeux fermés et respire bien
      il est au lit parce qu'il a froid
