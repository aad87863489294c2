# The manual's general chapters, in this project's words.
chapters:
  - id: call_order
    title:
      nl: Een oproep behandelen
      fr: Traiter un appel
    line: 349
    items:
      - nl: "Begin met het situatierapport: waarom belt men, en in welke omstandigheden?"
        fr: "Commencez par le rapport de situation : pourquoi appelle-t-on, et dans quelles circonstances ?"
      - nl: Blijkt daaruit al iets ernstigs, stuur dan meteen een MUG. Anders volgt eerst het vitale bilan.
        fr: S'il en ressort déjà un signe grave, envoyez aussitôt un SMUR. Sinon, passez d'abord au bilan vital.
      - nl: Open daarna de fiche die bij de klacht past, toets de ernst en de pijn, en kies het niveau en de middelen.
        fr: Ouvrez ensuite la fiche qui correspond à la plainte, vérifiez la gravité et la douleur, puis choisissez le niveau et les moyens.
      - nl: Oproepers vertellen in hun eigen volgorde. De fiches helpen u, maar uw oordeel en uw gesprek blijven nodig.
        fr: Les appelants racontent dans leur propre ordre. Les fiches vous aident, mais votre jugement et votre écoute restent nécessaires.
      - nl: Krijgt u weinig medewerking, kies dan een ambulance of een dringende huisarts en bel nadien terug.
        fr: Si l'appelant coopère peu, choisissez une ambulance ou un généraliste en urgence, puis rappelez.
      - nl: Blijft het beeld vaag, of staat de oproeper niet bij de patiënt, ga dan uit van bewusteloosheid. Bel terug om te horen hoe het verder gaat.
        fr: Si le tableau reste flou, ou si l'appelant n'est pas auprès du patient, partez du principe que celui-ci est inconscient. Rappelez pour suivre l'évolution.
      - nl: "Recall: u mag altijd zelf terugbellen om verder te vragen, ook als de hulp al vertrokken is."
        fr: "Rappel : vous pouvez toujours rappeler pour en savoir plus, même après le départ des secours."
      - nl: Een niet-pluisgevoel telt mee, op elk niveau.
        fr: Votre impression que quelque chose ne va pas compte, à tous les niveaux.
      - nl: "SITREP: laat de eerste hulpverlener ter plaatse altijd melden hoeveel slachtoffers er zijn, wie gekneld zit, welke letsels er lijken te zijn en zo mogelijk de vitale parameters."
        fr: "SITREP : demandez toujours au premier professionnel sur place le nombre de victimes, qui est coincé, les lésions probables et, si possible, les paramètres vitaux."
      - nl: Spreek in een bedrijf of winkelcentrum een rendez-vouspunt af, waar iemand het team opwacht en de weg toont.
        fr: Dans une entreprise ou un centre commercial, fixez un point de rendez-vous où quelqu'un attend l'équipe et la guide.
      - nl: Doet de MUG of PIT er veel langer over dan de ambulance tot het ziekenhuis, kies dan samen met de ambulance uit de tabel.
        fr: Si le SMUR ou le PIT met bien plus de temps à venir que l'ambulance à gagner l'hôpital, choisissez avec elle dans le tableau.
    table:
      head:
        - {nl: Keuze, fr: Choix}
        - {nl: Wat, fr: Quoi}
        - {nl: Bijvoorbeeld bij, fr: Par exemple}
      rows:
        - - {nl: "Stay & play", fr: "Stay & play"}
          - {nl: Ter plaatse verzorgen en op het team wachten, fr: Soigner sur place et attendre l'équipe}
          - {nl: "Hartstilstand, COPD, epilepsie, verdrinking", fr: "Arrêt cardiaque, BPCO, épilepsie, noyade"}
        - - {nl: Rendez-vous, fr: Rendez-vous}
          - {nl: Het team onderweg treffen en het ziekenhuis inlichten, fr: Rejoindre l'équipe en route et avertir l'hôpital}
          - {nl: Volgens overleg, fr: Selon la concertation}
        - - {nl: "Scoop & run", fr: "Scoop & run"}
          - {nl: Meteen vertrekken en het ziekenhuis inlichten, fr: Partir aussitôt et avertir l'hôpital}
          - {nl: Een bloeding die niet te stelpen is, fr: Hémorragie impossible à arrêter}

  - id: situation_report
    title:
      nl: Situatierapport
      fr: Rapport de situation
    line: 454
    facts: [caller_relation]
    items:
      - nl: Zorg dat u de toestand voor u ziet. Bij levensgevaar, of als de oproeper zelf al vertelt, laat u de volgorde los. Wat ontbreekt, vraagt u na het uitsturen.
        fr: Faites-vous une image précise de la scène. En cas de danger vital, ou si l'appelant raconte de lui-même, oubliez l'ordre. Complétez après l'envoi des secours.
      - nl: "Motief: het voorval, de bezigheid op dat moment, de klachten nu en de klachten vooraf."
        fr: "Motif : l'événement, l'activité à ce moment-là, les plaintes actuelles et celles qui ont précédé."
      - nl: "Plaats: waar de patiënt precies is, en of het team er te voet en met de wagen bij kan. Laat altijd de deur openen en huisdieren wegzetten."
        fr: "Lieu : l'endroit exact, et l'accès à pied et en voiture. Faites toujours ouvrir la porte et enfermer les animaux."
      - nl: "Voorgeschiedenis: ziektes die een rol kunnen spelen, zoals diabetes of epilepsie, en de medicatie."
        fr: "Antécédents : les maladies qui peuvent jouer un rôle, comme le diabète ou l'épilepsie, et les médicaments."
      - nl: "Leeftijd: het getal, of anders de groep uit de tabel. Onder 14 jaar noteert u altijd leeftijd én gewicht."
        fr: "Âge : le chiffre, ou à défaut la tranche du tableau. Sous 14 ans, notez toujours l'âge et le poids."
      - nl: Noteer het aantal slachtoffers.
        fr: Notez le nombre de victimes.
      - nl: Noteer altijd welke band de oproeper en de mantelzorger ter plaatse met de patiënt hebben.
        fr: Notez toujours quel lien l'appelant et l'aidant sur place ont avec le patient.
    table:
      head:
        - {nl: Groep, fr: Tranche}
        - {nl: Leeftijd, fr: Âge}
      rows:
        - - {nl: Baby, fr: Bébé}
          - {nl: "0 tot 1 jaar", fr: "0 à 1 an"}
        - - {nl: Kind, fr: Enfant}
          - {nl: "2 tot 6 jaar", fr: "2 à 6 ans"}
        - - {nl: Groot kind, fr: Grand enfant}
          - {nl: "7 tot 14 jaar", fr: "7 à 14 ans"}
        - - {nl: Volwassene, fr: Adulte}
          - {nl: "15 tot 75 jaar", fr: "15 à 75 ans"}
        - - {nl: Oudere, fr: Personne âgée}
          - {nl: Ouder dan 75 jaar, fr: Plus de 75 ans}

  - id: vital_assessment
    title:
      nl: Vitaal bilan
      fr: Bilan vital
    line: 496
    calculator: glasgow
    items:
      - nl: Beoordeel bewustzijn, ademhaling en circulatie vóór de fiche. Eén zwaar gestoorde functie volstaat om meteen alle hulp te sturen. Werk het bilan daarna af.
        fr: Évaluez la conscience, la respiration et la circulation avant la fiche. Une seule fonction gravement atteinte suffit pour envoyer aussitôt tous les secours. Terminez ensuite le bilan.
      - nl: Laat de oproeper de reactie testen door zacht aan de schouders te schudden of even te knijpen. Houd rekening met de oorzaak, zoals een ongeval, ziekte of vergiftiging.
        fr: "Faites tester la réaction en secouant doucement les épaules ou en pinçant légèrement. Tenez compte de la cause : accident, maladie ou intoxication."
      - nl: Een zorgverlener kan een Glasgow-score van 3 tot 15 geven. Het handboek laat 8 en 12 open; hier krijgen ze de dringendste kant.
        fr: Un soignant peut donner un score de Glasgow de 3 à 15. Le manuel ne classe pas 8 et 12 ; ici, ils vont du côté le plus urgent.
      - nl: "Vlak na een epilepsieaanval kan de score tijdelijk laag zijn; het handboek vraagt dan niet vanzelf een MUG. De assistent verlaagt daarvoor niet: dat doet u zelf, met een reden."
        fr: "Juste après une crise d'épilepsie, le score peut être bas un moment ; le manuel n'impose alors pas de SMUR. L'assistant ne baisse pas le niveau pour autant : c'est à vous de le faire, avec un motif."
      - nl: "Erratum: het handboek zet \"< 14 jaar\" tussen de tekens van een ernstige ademhalingsstoornis. Dat slaat op de tekens ernaast; kind zijn is op zich geen teken."
        fr: "Erratum : le manuel place « < 14 ans » parmi les signes d'un trouble respiratoire sévère. Cela précise les signes voisins ; être un enfant n'est pas un signe en soi."
      - nl: Noteer ook onrust, wegdommelen en een klamme huid die niet door warmte of koorts komt. Bleekheid, sufheid en duizeligheid bij het rechtkomen kunnen op veel bloedverlies wijzen.
        fr: Notez aussi l'agitation, l'assoupissement et une peau moite que ni la chaleur ni la fièvre n'expliquent. Pâleur, somnolence et vertige en se levant peuvent trahir une forte perte de sang.
      - nl: Het handboek scheidt shock niet van mogelijke shock. Hier is één teken mogelijke shock en zijn meerdere tekens samen shock. Een pols op de grens telt als afwijkend. Verwardheid, in het handboek ook een teken, telt hier alleen samen met een ander teken. Het handboek noemt elk piepen ernstig; hier alleen hevig piepen.
        fr: Le manuel ne sépare pas le choc du choc possible. Ici, un signe vaut choc possible et plusieurs signes ensemble valent choc. Un pouls sur la limite compte comme anormal. La confusion, que le manuel cite aussi, ne compte ici qu'avec un autre signe. Le manuel classe tout sifflement comme sévère ; ici, seul un sifflement fort l'est.
    table:
      head:
        - {nl: Toestand, fr: État}
        - {nl: Tekens, fr: Signes}
        - {nl: Minstens, fr: Au moins}
      rows:
        - - {nl: Hartstilstand, fr: Arrêt cardiaque}
          - {nl: Geen reactie en geen normale ademhaling, fr: Ni réaction ni respiration normale}
          - {nl: "MUG 1, met telefonische reanimatie en AED", fr: "SMUR 1, avec réanimation par téléphone et DEA"}
        - - {nl: Bewusteloos, fr: Inconscient}
          - {nl: "Ogen dicht, geen woorden, geen reactie op prikkels; Glasgow 8 of lager", fr: "Yeux fermés, aucun mot, aucune réaction aux stimulations ; Glasgow 8 ou moins"}
          - {nl: MUG 1, fr: SMUR 1}
        - - {nl: Bewustzijn onbekend, fr: Conscience inconnue}
          - {nl: "De oproeper is niet bij de patiënt, of het blijft onduidelijk", fr: "L'appelant n'est pas auprès du patient, ou cela reste flou"}
          - {nl: "MUG 1, behalve in fiche 038", fr: "SMUR 1, sauf dans la fiche 038"}
        - - {nl: Semibewust, fr: Semi-conscient}
          - {nl: "Ogen alleen open na aanspreken of prikkel, amper verstaanbaar, valt weg; Glasgow 9 tot 12", fr: "N'ouvre les yeux que sollicité, à peine compréhensible, s'endort ; Glasgow 9 à 12"}
          - {nl: "PIT 4, overweeg een MUG", fr: "PIT 4, envisagez un SMUR"}
        - - {nl: Bewust, fr: Conscient}
          - {nl: "Kijkt uit zichzelf, is te verstaan, reageert en doet wat gevraagd wordt; Glasgow 13 tot 15", fr: "Regarde de lui-même, se fait comprendre, réagit et fait ce qu'on demande ; Glasgow 13 à 15"}
          - {nl: Volgens de fiche, fr: Selon la fiche}
        - - {nl: Ademstilstand, fr: Arrêt respiratoire}
          - {nl: "Geen adem, borstkas beweegt niet, gasping of pauzes", fr: "Pas de souffle, thorax immobile, gasping ou pauses"}
          - {nl: MUG 1, fr: SMUR 1}
        - - {nl: Ademhaling ernstig gestoord, fr: Trouble respiratoire sévère}
          - {nl: "Hooguit losse woorden, overal blauw, hevig piepen, hulpademhalingsspieren", fr: "Quelques mots au plus, tout bleu, fort sifflement, muscles accessoires"}
          - {nl: MUG 2, fr: SMUR 2}
        - - {nl: Ademhaling matig gestoord, fr: Trouble respiratoire modéré}
          - {nl: "Halve zinnen, erg kortademig, blauw rond de mond, luide, piepende of kreunende ademhaling", fr: "Phrases coupées, très essoufflé, lèvres bleues, respiration bruyante, sifflante ou geignante"}
          - {nl: "PIT 4, overweeg een MUG", fr: "PIT 4, envisagez un SMUR"}
        - - {nl: Ademhaling normaal of licht gestoord, fr: Respiration normale ou peu perturbée}
          - {nl: "Praat, goede kleur, ademt zonder geluid", fr: "Parle, bon teint, respire sans bruit"}
          - {nl: Volgens de fiche, fr: Selon la fiche}
        - - {nl: Shock, fr: État de choc}
          - {nl: Meerdere tekens uit de volgende rij samen, fr: Plusieurs signes de la ligne suivante à la fois}
          - {nl: "De vitale rij van de fiche, anders MUG 1", fr: "La ligne vitale de la fiche, sinon SMUR 1"}
        - - {nl: Mogelijke shock, fr: Choc possible}
          - {nl: "Bleek of gemarmerd, zweten, zwakke pols, veel bloedverlies, duizelig bij het rechtkomen; pols vanaf 120 of tot 45 (kind vanaf 140 of tot 60)", fr: "Pâleur ou marbrures, sueurs, pouls faible, forte perte de sang, vertige en se redressant ; pouls dès 120 ou jusqu'à 45 (enfant dès 140 ou jusqu'à 60)"}
          - {nl: "PIT 4, overweeg een MUG", fr: "PIT 4, envisagez un SMUR"}
        - - {nl: Circulatie normaal of licht gestoord, fr: Circulation normale ou peu perturbée}
          - {nl: "Gewone kleur, pols 60 tot 100, weinig of geen bloedverlies", fr: "Teint habituel, pouls de 60 à 100, peu ou pas de sang perdu"}
          - {nl: Volgens de fiche, fr: Selon la fiche}

  - id: levels
    title:
      nl: Niveaus en middelen
      fr: Niveaux et moyens
    line: 133
    items:
      - nl: De MUG is een medisch team van een ziekenhuis dat ter plaatse behandelt en bewaakt. De normen staan in het koninklijk besluit van 10 augustus 1998.
        fr: Le SMUR est une équipe médicale d'un hôpital, qui traite et surveille sur place. Ses normes figurent dans l'arrêté royal du 10 août 1998.
      - nl: Bij planbare zorg wordt de zorg hooguit 12 uur uitgesteld als de klachten aanhouden. Wordt het erger, dan belt de patiënt opnieuw.
        fr: Pour les soins planifiables, le report est de 12 heures au plus si les plaintes persistent. En cas d'aggravation, le patient rappelle.
      - nl: Een attest "binnen 12 uur" moet vandaag nog bij de werkgever zijn. Een attest "na 12 uur" kan wachten tot de volgende werkdag of tot na de wachtdienst.
        fr: Un certificat « dans les 12 heures » est attendu le jour même par l'employeur. Un certificat « après 12 heures » peut attendre le jour ouvrable suivant ou la fin de la garde.
      - nl: "Niet voor de huisarts: CO-vergiftiging, vergiftiging met landbouw- of industriële producten, defibrillator of pacemaker, een patiënt die de mantelzorger niet antwoordt, lange immobilisatie of verplettering, verkeersongeval, medisch interventieplan, val van grote hoogte, verdrinking, verhanging of wurging."
        fr: "Pas pour le généraliste : intoxication au CO, intoxication par des produits agricoles ou industriels, défibrillateur ou pacemaker, patient qui ne répond pas à son aidant, immobilisation prolongée ou écrasement, accident de la route, plan d'intervention médicale, chute de grande hauteur, noyade, pendaison ou strangulation."
    table:
      head:
        - {nl: Niveau, fr: Niveau}
        - {nl: Middel, fr: Moyen}
        - {nl: Waarvoor, fr: Pour quoi}
      rows:
        - - {nl: "MUG 1, MUG 2", fr: "SMUR 1, SMUR 2"}
          - {nl: Medisch team en ambulance, fr: Équipe médicale et ambulance}
          - {nl: Het leven is nu in gevaar, fr: La vie est en danger maintenant}
        - - {nl: "PIT 3, PIT 4", fr: "PIT 3, PIT 4"}
          - {nl: Paramedisch interventieteam, fr: Équipe d'intervention paramédicale}
          - {nl: "Levensgevaar kan snel ontstaan, een vitale functie is misschien bedreigd, of er is pijnstilling nodig", fr: "La vie peut vite être en danger, une fonction vitale est peut-être menacée, ou il faut traiter la douleur"}
        - - {nl: AMB 5, fr: AMB 5}
          - {nl: Ambulance, fr: Ambulance}
          - {nl: "Vitale functies in orde, maar snel naar de spoed voor behandeling, observatie of onderzoek", fr: "Fonctions vitales normales, mais passage rapide aux urgences pour traitement, observation ou examens"}
        - - {nl: HA 6, fr: MG 6}
          - {nl: "Huisarts ter plaatse binnen 2 uur, volgens de regionale afspraak", fr: "Généraliste sur place dans les 2 heures, selon l'accord régional"}
          - {nl: "Geen levensgevaar, wel snel een arts nodig", fr: "Pas de danger vital, mais un médecin rapidement"}
        - - {nl: HA 7, fr: MG 7}
          - {nl: "Raadpleging tijdens deze wachtdienst, binnen 12 uur", fr: "Consultation pendant cette garde, dans les 12 heures"}
          - {nl: "Een arts is nodig, zonder haast", fr: "Un médecin est nécessaire, sans urgence"}
        - - {nl: HA 8, fr: MG 8}
          - {nl: "Eigen huisarts, na de wachtdienst", fr: "Médecin traitant, après la garde"}
          - {nl: De klacht kan wachten, fr: La plainte peut attendre}

  - id: pain_ladder
    title:
      nl: Pijnladder
      fr: Échelle de la douleur
    line: 297
    facts: [pain]
    items:
      - nl: "Vraag een cijfer van 0 tot 10 en toets het aan de omschrijving. Een pijnscore in een fiche is een drempel: 5 betekent 5 of meer."
        fr: "Demandez un chiffre de 0 à 10 et comparez-le à la description. Dans une fiche, un score est un seuil : 5 veut dire 5 ou plus."
      - nl: Het cijfer staat nooit alleen. Andere klachten, de leeftijd, een plots begin, de plaats van de pijn of een zwangerschap kunnen het zwaarder of lichter doen wegen.
        fr: Le chiffre ne suffit jamais. Les autres plaintes, l'âge, un début brutal, l'endroit de la douleur ou une grossesse peuvent lui donner plus ou moins de poids.

  - id: assured_setting
    title:
      nl: Direct verzekerde omgeving
      fr: Environnement directement sécurisé
    line: 220
    items:
      - nl: Dit begrip zegt of er nu genoeg mantelzorg is. Aan de drie volgende voorwaarden moet samen voldaan zijn.
        fr: Cette notion indique si l'entourage suffit en ce moment. Les trois conditions suivantes doivent être réunies.
      - nl: Er is iemand bij de patiënt die de voorgeschiedenis van deze klacht kent en kan blijven zorgen en toezien.
        fr: Quelqu'un est auprès du patient, connaît les antécédents liés à cette plainte et peut continuer à le soigner et à le surveiller.
      - nl: De patiënt is op een vertrouwde plek, niet op een openbare plaats.
        fr: Le patient est dans un lieu familier, pas dans un lieu public.
      - nl: Het medische probleem is al gekend.
        fr: Le problème de santé est déjà connu.
      - nl: Weet u het niet, dan telt de omgeving als niet verzekerd. Een onduidelijk risico geeft dan minstens AMB 5; in een verzekerde omgeving minstens HA 6.
        fr: Si vous ne le savez pas, l'environnement compte comme non sécurisé. Un risque incertain donne alors au moins AMB 5 ; dans un environnement sécurisé, au moins MG 6.

  - id: dnr
    title:
      nl: DNR-codes
      fr: Codes DNR
    line: 282
    facts: [dnr_code]
    items:
      - nl: Een DNR-code legt vast welke behandelingen een patiënt niet meer krijgt. Vanaf code 1 wordt er niet meer gereanimeerd.
        fr: Un code DNR fixe les traitements qu'un patient ne reçoit plus. Dès le code 1, on ne réanime plus.
      - nl: De code op zich verlaagt het niveau in deze assistent niet. Noteer welke zorgverlener ze bevestigt. Gebruik fiche 074 voor een palliatieve patiënt en 003 voor een verwacht overlijden.
        fr: Dans cet assistant, le code seul ne baisse pas le niveau. Notez quel soignant le confirme. Utilisez la fiche 074 pour un patient palliatif et la 003 pour un décès attendu.

  - id: malinas
    title:
      nl: Malinas-score
      fr: Score de Malinas
    line: 4815
    calculator: malinas
    items:
      - nl: De score schat hoe dichtbij de geboorte is. Tel de punten van de vijf vragen op.
        fr: Le score estime si la naissance est proche. Additionnez les points des cinq questions.
      - nl: Onder 5 is er tijd voor vervoer. Boven 5 komt de baby weldra, zeker als de vrouw moet persen.
        fr: Sous 5, il reste du temps pour le transport. Au-dessus de 5, le bébé arrive bientôt, surtout si la femme doit pousser.
      - nl: Het handboek zegt niets over precies 5. Hier telt 5 als een nakende bevalling.
        fr: Le manuel ne dit rien d'un score de 5 exactement. Ici, 5 compte comme un accouchement imminent.

  - id: professionals
    title:
      nl: Huisarts of andere zorgverlener ter plaatse
      fr: Généraliste ou autre soignant sur place
    line: 369
    facts: [doctor_on_scene]
    items:
      - nl: Wat een arts, verpleegkundige, kinesist of opgeleide eerstehulpverlener meldt, weegt zwaarder dan de indruk van een leek.
        fr: Ce que rapporte un médecin, un infirmier, un kinésithérapeute ou un secouriste formé pèse plus que l'impression d'un autre témoin.
      - nl: Is de huisarts er, spreek die dan zelf en vraag of een MUG nodig is.
        fr: Si le généraliste est là, parlez-lui directement et demandez s'il faut un SMUR.
      - nl: Blijft de arts tot de hulp er is, volg dan diens keuze. Vertrekt de arts, dan geldt de fiche, ook tegen diens vraag in.
        fr: Si le médecin reste jusqu'à l'arrivée des secours, suivez son choix. S'il part, la fiche s'applique, même contre sa demande.
      - nl: Tot het team aankomt, is de huisarts verantwoordelijk. Het team beoordeelt dan opnieuw en kan versterking vragen.
        fr: Le généraliste est responsable jusqu'à l'arrivée de l'équipe. Celle-ci réévalue alors et peut demander du renfort.
      - nl: Wil de huisarts geen MUG of PIT en is daar onenigheid over, dan beslist u na een nieuwe beoordeling. Dat geldt niet als de arts bij de patiënt in de ambulance meerijdt tot het ziekenhuis.
        fr: Si le généraliste refuse un SMUR ou un PIT et qu'il y a désaccord, vous tranchez après une nouvelle évaluation. Sauf si le médecin reste auprès du patient dans l'ambulance jusqu'à l'hôpital.

  - id: home_visit
    title:
      nl: Huisbezoek
      fr: Visite à domicile
    line: 202
    items:
      - nl: Bij HA 7 gaat de patiënt naar de huisarts van wacht. De arts komt alleen bij uitzondering aan huis, bijvoorbeeld in deze gevallen.
        fr: En MG 7, le patient se rend chez le médecin de garde. Celui-ci ne se déplace que par exception, par exemple dans ces cas.
      - nl: De patiënt woont in een woonzorgcentrum of kan het bed niet uit.
        fr: Le patient vit en maison de repos ou ne peut pas quitter son lit.
      - nl: De pijn is 7 of meer.
        fr: La douleur est de 7 ou plus.
      - nl: De patiënt is palliatief, of er moet een overlijden vastgesteld worden.
        fr: Le patient est en soins palliatifs, ou un décès doit être constaté.
      - nl: Er is een andere goede reden waarom de patiënt niet kan komen.
        fr: Une autre raison valable empêche le patient de venir.

  - id: poison_centre
    title:
      nl: Antigifcentrum
      fr: Centre Antipoisons
    line: 2213
    items:
      - nl: Het Antigifcentrum is dag en nacht bereikbaar op 070 245 245. Vraag er hoe gevaarlijk een product is.
        fr: Le Centre Antipoisons répond jour et nuit au 070 245 245. Demandez-lui à quel point un produit est dangereux.
      - nl: "Geef door: de naam van het product, de hoeveelheid, het tijdstip, de weg (ingeslikt, ingeademd, huid of ogen), leeftijd, gewicht en klachten."
        fr: "Transmettez : le nom du produit, la quantité, l'heure, la voie (avalé, inhalé, peau ou yeux), l'âge, le poids et les plaintes."
      - nl: Is een vitale functie gestoord, stuur dan eerst hulp en bel pas daarna.
        fr: Si une fonction vitale est perturbée, envoyez d'abord les secours et appelez ensuite.
      - nl: Laat niet braken, laat niets drinken en laat de verpakking bijhouden.
        fr: Ne faites ni vomir ni boire, et faites garder l'emballage.
      - nl: Het handboek heeft hierover geen apart hoofdstuk. Dit is gangbare praktijk; volg verder de fiche van de vergiftiging.
        fr: Le manuel n'a pas de chapitre à ce sujet. Ceci est la pratique courante ; pour le reste, suivez la fiche de l'intoxication.

  - id: police_and_fire
    title:
      nl: Brandweer, politie en MIP
      fr: Pompiers, police et PIM
    line: 393
    items:
      - nl: Niemand helpt zolang er gevaar is (het handboek verwijst naar artikel 422bis en 422ter van het Strafwetboek).
        fr: Personne ne doit intervenir tant qu'il y a du danger (le manuel renvoie aux articles 422bis et 422ter du Code pénal).
      - nl: D1 in een fiche is de brandweer, bijvoorbeeld bij brand, gas, een geknelde patiënt of een redding.
        fr: Dans une fiche, D1 désigne les pompiers, par exemple pour un feu, du gaz, une personne coincée ou un sauvetage.
      - nl: D3 is de politie. Schakel ze via het CIC in bij een agressieve patiënt of als het team geweld riskeert.
        fr: D3 désigne la police. Faites appel à elle par le CIC si le patient est agressif ou si l'équipe risque des violences.
      - nl: Na verkrachting of seksueel geweld stuurt u altijd ambulance én politie. De patiënt gaat naar een spoeddienst met een seksuele-agressieset (SAS).
        fr: Après un viol ou des violences sexuelles, envoyez toujours l'ambulance et la police. Le patient va dans un service d'urgences doté d'un set d'agression sexuelle (SAS).
      - nl: Denk aan het medisch interventieplan (MIP) vanaf 5 zwaargewonden, vanaf 10 gewonden van wie de ernst onbekend is, of bij meer dan 20 mensen in gevaar.
        fr: Pensez au plan d'intervention médicale (PIM) dès 5 blessés graves, dès 10 blessés de gravité inconnue, ou si plus de 20 personnes sont en danger.
      - nl: Die drempels komen uit een secundaire bron, niet uit het handboek. Toets ze aan het plan van uw centrale.
        fr: Ces seuils viennent d'une source secondaire, pas du manuel. Comparez-les au plan de votre centrale.

  - id: medication
    title:
      nl: Vragen over medicatie
      fr: Questions sur les médicaments
    line: 416
    items:
      - nl: U geeft geen raad over geneesmiddelen, ook niet als de oproeper aandringt.
        fr: Vous ne donnez aucun conseil sur les médicaments, même si l'appelant insiste.
      - nl: Dat geldt ook voor wat de arts van wacht voorschreef. Leg uit dat 112 dringende hulp stuurt en dat u zulke raad wettelijk niet mag geven.
        fr: Cela vaut aussi pour ce que le médecin de garde a prescrit. Expliquez que le 112 envoie des secours urgents et que la loi ne vous permet pas ces conseils.
      - nl: Verwijs naar de apotheek die het middel meegaf, de eigen huisarts buiten de wacht, de wachtpost of het dichtstbijzijnde ziekenhuis.
        fr: Orientez vers la pharmacie qui a délivré le produit, le médecin traitant en dehors de la garde, le poste de garde ou l'hôpital le plus proche.
      - nl: Belt een zorgverlener, dan kunt u doorverbinden met de wachtpost.
        fr: Si l'appelant est un soignant, vous pouvez le mettre en ligne avec le poste de garde.

  - id: general_advice
    title:
      nl: Algemene raad aan de oproeper
      fr: Conseils généraux à l'appelant
    line: 393
    items:
      - nl: Veiligheid gaat voor, voor de oproeper en voor de patiënt.
        fr: La sécurité passe d'abord, pour l'appelant comme pour le patient.
      - nl: Stel iedereen gerust. De patiënt rust op een kalme plek, zo mogelijk toegedekt, en eet of drinkt niet.
        fr: Rassurez tout le monde. Le patient se repose au calme, couvert si possible, sans manger ni boire.
      - nl: Wie wakker is, zit rechtop of half rechtop, tenzij de fiche een andere houding geeft.
        fr: Une personne éveillée reste assise ou à moitié assise, sauf si la fiche indique une autre position.
      - nl: Wie niet reageert maar normaal ademt, gaat op de zij en blijft niet alleen. Een zwangere vrouw ligt links. Zonder normale ademhaling start u de reanimatie.
        fr: Une personne qui ne réagit pas mais respire normalement est mise sur le côté et ne reste pas seule. Une femme enceinte se couche à gauche. Sans respiration normale, lancez la réanimation.
      - nl: Komt er geen MUG, laat de oproeper dan ademhaling en bewustzijn in het oog houden.
        fr: Si aucun SMUR ne vient, faites surveiller la respiration et la conscience par l'appelant.
      - nl: "Sluit elke oproep zo af: bel meteen terug naar 112 als het erger wordt of als er iets verandert."
        fr: "Terminez chaque appel ainsi : rappelez tout de suite le 112 si cela s'aggrave ou si quelque chose change."

  - id: instructions
    title:
      nl: Instructies tot de hulp er is
      fr: Instructions en attendant les secours
    line: 739
    items:
      - nl: Elk script doorloopt de vier stappen uit de tabel. Lees één instructie voor en wacht tot ze uitgevoerd is.
        fr: Chaque script suit les quatre étapes du tableau. Lisez une instruction et attendez qu'elle soit exécutée.
      - nl: De methode komt uit het handboek, de tekst van de scripts niet. Elk script noemt zijn basis en zegt of een arts het heeft nagekeken.
        fr: La méthode vient du manuel, pas le texte des scripts. Chaque script cite sa base et indique si un médecin l'a relu.
    table:
      head:
        - {nl: Stap, fr: Étape}
        - {nl: Wat u doet, fr: Ce que vous faites}
      rows:
        - - {nl: "1. Bevestigen", fr: "1. Confirmer"}
          - {nl: Nagaan of dit is wat de patiënt nodig heeft, fr: Vérifier que c'est bien ce dont le patient a besoin}
        - - {nl: "2. Voorwaarden", fr: "2. Conditions"}
          - {nl: Nagaan of de mensen en het materiaal er zijn, fr: Vérifier que les personnes et le matériel sont là}
        - - {nl: "3. Voorbereiden", fr: "3. Préparer"}
          - {nl: "De oproeper meekrijgen, zeggen wat er komt en alles klaarzetten", fr: "Obtenir l'aide de l'appelant, annoncer la suite et tout mettre en place"}
        - - {nl: "4. Uitvoeren", fr: "4. Exécuter"}
          - {nl: De handeling stap voor stap leiden en controleren, fr: "Guider et contrôler le geste, pas à pas"}
