# French grammar for the search robot. docs/search.md explains each list.
language:
  fr:
    ignored: >-
      le | la | les | l' | l | un | une | je | j' | j | tu | il | elle | on | nous | vous | ils |
      elles | me | m' | te | t' | se | s | lui | moi | leur | leurs | mon | ma | mes | son | sa |
      ses | notre | nos | votre | vos | ce | c' | ça | cet | cette | ces | cela | qui | que | qu' |
      qu | ne | n' | n | y | et | ou | aussi | donc | vraiment | même | alors | voilà | euh | heu |
      ben | bah | hein | quoi | enfin | oui | allô | bonjour | bonsoir | svp | merci | pardon |
      excusez | oufti | ok | ici | toujours | encore | absolument | complètement | apparemment |
      franchement | heureusement | dj' | ch' | savez | fieu
    minor: >-
      à | de | en | dans | sur | sous | par | pour | avec | chez | vers | contre | entre | après |
      comme | est | suis | sont | était | été | ai | as | ont | avait | avais | avoir | être |
      très | tout | toute | tous | toutes | depuis | quand | si | déjà | puis | peu | maintenant
    same:
      à: au | aux | o
      se: s'
      de: du | des | d' | d
      respire: respir | respirent | respires | shofele | sofèle | sofle
      pas: >-
        pa | pad | nin | nén | mie | nié | nègn | pon | nint |
        (respire/réagit/répond/réveille/bouge/revient) as |
        (respire/réagit/répond/réveille/bouge/revient) ps
      tête: tiesse | tièsse | tiète
      mal: mau
      tombé: tchèyu | toumé | tcheyu | tcheu | tchait | quéu | toumèye
      petit: ptit | pètit | tchot | p' tit | tiot
      petite: ptite | pètite | p' tite | tiote
      elle: èle | lèye | ale
      il: i
      fièvre: fîves | fîve
      plus: >-
        pu | plu | pl | pupont | pupon |
        (sait/peut/a/est/va/fait/dit/veut/arrive/sens/sent/voit/entend/parle/respire/bouge/répond/réagit/réveille/revient/bat/remue/tient/mange/marche) pus |
        (respire/réagit/répond/réveille/bouge/bat) puls
      dans: ds
      sous: ss
      sans: san | est sins
      sait: sais | savait | savent | n' sé
      peut: peux | pouvait
      douleur: dlr | doul | dlrs | dl
      beaucoup: bcp
      depuis: dps
      bouge: bodje | boudje | boudge | bodjî | bodge | boudjî
      répond: rèspond | respond | rèspont
      revient: rivint | rvint | rivin
      réveille: dispiète | dispiette | rèvèye | rinvèye | réville | dispierte | rèwèye | rinville
      mort: mwârt | mwért | moirt | moûrt | mouru | mwar | mwèr
      morte: mwate | mwète
      rien: rin | rén | rinne
      pas de respiration: resp- | respi-
      pas conscient: csc- | conscience- | conscient-
      pas de pouls: pouls-
      je: dji | dju | dj
      réveiller: rèveyî | rèvèyer | dispierter | dispièrtè | réviller | rinvèyî | rawèyî
      souffle: alène | alinne
      sens: sint | n' sins
      cœur: keur | tcheur | queur
      vit: vike | vique
      yeux: ouys | oûy | ouyes | zis | zyeux
      toujours: toudi | todi | toudis | tjs | tjrs | tjr
      encore: acor
      faible: flåwe | flauwe | fwèbe
      toute: tote
      maintenant: asteure | achteure | asteûr | mnt | mtn
      arrive: arive
      connaissance: conichance | connichance | kinohance | conaissance
      remue: rimowe | mowe | rmowe | rimouwe
      ravoir: l' ravu | rawè
      gamin: ket | ketje | kèt | mouflet | minot | marmouset
      gamine: mouflette | bauchelle | båcèle
      homme: peï | pey | ome
      femme: feume | fème | meï
      uriner: pichî | picher | pihî
      diarrhée: chite | chitte | drisse
      pas de: pasde
      evn: EN
    breaks: mais | car | parce | sauf | pourtant | cependant | juste | seulement | plutôt
    negators: absence | impossible | pas | plus | aucun | aucune | sans | ni | jamais | rien | non
    denials: absence | pas | aucun | aucune | sans | ni | jamais | non | rien
    not_denials: >-
      plus rien | (voit/vois/entend/entends/sent/sens/garde/fait/comprend) rien |
      (sait/peut/arrive/arrivent/parvient/parviens/ose/veut) pas |
      (arrête/arrêtent/cesse/passe/part/partent/descend/baisse/aide/suffit/marche/va/tient/supporte/calme/cède) pas |
      pas (exclu/exclue/exclure/sûre/certain/seulement/normal/bien/mieux/loin/longtemps/possible) |
      pas mal de | non (exclu/exclue/stop/soulagé/soulagée/contrôlé/contrôlée) |
      non (non/il/elle/je/c'/mon/ma) | sans (arrêt/cesse/doute/raison) | presque pas |
      jamais (eu/vu) (aussi/si/ça/autant) | ou pas
    denial_skips: >-
      beaucoup | trop | eu | pris | prend | fait | signe | signes | notion | antécédent |
      antécédents | atcd | autre | autres | vraie | vrai | grosse | gros | forte | vu | visible |
      connu | connue | présence
    denial_joins: ou | ni
    conjunctions: et
    present: est | soit | reste
    denial_ends: et | il | elle | je | j'
    history_before: >-
      antécédent | antécédents | atcd | atcds | connu pour | connue pour | ancien | ancienne |
      autrefois | l'année (passée/dernière) | l'an (passé/dernier) | dans le temps | suivi pour |
      suivie pour
    history_after: >-
      connu | connue | connus | ancien | ancienne | l'année (passée/dernière) |
      l'an (passé/dernier) | depuis des années | il y a des années | dans le passé | en antécédent
    past: >-
      a été | ai été | survécu | hier | avant-hier | (semaine/année) (passée/dernière) |
      (an/été/mois/hiver) (passé/dernier) | bref | brève | brièvement | secondes | sec |
      un instant | un moment | autrefois | parfois | à la naissance
    earlier: était | avait | faisait | tantôt | ce matin | tout à l'heure | cette nuit | au début
    now: >-
      maintenant | toujours | encore | depuis | actuellement | à l'instant | aujourd'hui | reste |
      trouvé | trouvée | retrouvé | retrouvée | toutes les | ensuite | puis | fini | entre |
      à nouveau | de nouveau | vient de | à présent | ce soir | attendez un (instant/moment)
    unreal: >-
      failli | presque | peur | hantise | angoisse | crains | comme si | impression | vais |
      allait | allais | risque | veut | veux | voudrait | envie | cru | un jour | va finir
    conditional: >-
      si jamais | au cas où | peur de ne | faire (si/s') | fais quoi (si/s') | si un jour |
      imaginons | supposons | à supposer | dans le cas où | en cas de |
      comment (reconnaître/savoir) un | comment reconnaître | apprendre | à quoi (voit/reconnaît) |
      rêvé | rêvais | dans (le/un) film | (dois-je/faut-il) (appeler/rappeler/sonner) (si/s') |
      et si (elle/il) | et s'il
    unsure: >-
      peut-être | possible | sait pas si | aucune idée | pas sûr | pas sûre | exclu | exclue |
      inconnu | doute
    nothing: >-
      rien | aucun | aucune | pas de (réaction/réponse/souffle/buée) | pas d'air |
      sans (résultat/succès/effet) | en vain | que dalle | restent fermés | (/il/elle) retombe |
      reste comme ça | (m'/nous) entend (pas/plus) | nada | zéro
    believed: croyais | croyait | croyions | cru | pensais | pensait | pensé | semblait | aurait dit
    no_longer: est plus | est plus (dans le/dans les/en/du tout) | suis plus
    past_tense: était | étaient | avait
    past_tense_endings: ait | aient
    circumstance: avec | après | depuis | malgré | sans | suite | pendant | par | dans
    small_talk: >-
      bonjour monsieur j'appelle pour mon mari | bonsoir madame je téléphone pour ma femme |
      c'est au sujet de ma mère | je vous sonne pour mon père | désolé de vous déranger |
      je ne sais pas si je suis au bon numéro | je ne sais pas quoi faire |
      vous pouvez envoyer quelqu'un | venez vite | dépêchez-vous s'il vous plaît |
      on habite dans la rue derrière l'église | l'adresse c'est au numéro douze dans le village |
      attendez | un instant je vais voir | il dit que | elle m'a dit que | je crois que |
      je pensais d'abord que ce n'était rien | d'habitude je n'appelle pas |
      ce n'est jamais arrivé | on regardait la télé | on était en train de manger |
      je rentrais du travail | j'étais partie faire les courses au magasin |
      ce matin ce midi cet après-midi ce soir cette nuit | hier aujourd'hui demain |
      tantôt tout à l'heure | lundi mardi mercredi jeudi vendredi samedi dimanche |
      il y a une heure | quelques minutes | depuis quelques jours | la semaine passée | ce mois |
      il a autant d'ans | mon frère ma sœur mon fils ma fille | mon voisin ma voisine |
      mon ami mon amie mon collègue | notre médecin traitant est en congé en vacances |
      je m'appelle | mon nom est | je suis inquiète | ça me tracasse | vous voyez | vous savez |
      vous comprenez | écoutez | pourtant | bon | là | tout allait bien |
      je voudrais demander quelque chose | j'aimerais savoir quelle heure il est | faux numéro |
      test | je veux commander | combien ça coûte | il fait beau temps | il fait | il va |
      il vient | il reste | elle a eu | ça a commencé | je vois | je trouve | je demande | il faut |
      il peut | il sait | il doit | beaucoup petit grand nouveau vieux | pourquoi comment quel |
      quelqu'un tout le monde | fois moment chose truc | sûrement peut-être possible |
      patient suspicion | connu exclu | prend | arrête | urgent | gauche droite | côté droit |
      côté gauche | met | je cherche des renseignements sur les horaires | le café et le journal |
      les enfants étaient en visite
    suffixes: >-
      e | s | es | ee | ees | er | ez | ent | ait | ais | aient | ant | ante | ants | ement |
      ements | x | ure | ures | age | ation | ations | ir | ie | ies | i | is | it
    sounds:
      "ph": f
      "sthm": sm
      "(?<![cs])h": ""
      "sch": sk
      "y": i
      "tion": sion
      "s?c(?=[ei])": s
      "qu|ck|c(?!h)": k
      "g(?=[ei])": j
      "gu(?=[ei])": g
      "z": s
      "e?au": o
      "oe": e
      "[ae][nm](?=[^aeiounm]|$)": an
      "[ae]?i[nm](?=[^aeiounm]|$)": in
      "om(?=[bp])": "on"
      "ai|ei": e
      "(.)\\1": "\\1"
      "(?<=..)(?:er|gt|[tdpx])?s?$": ""
      "(?<=...)e$": ""
    opposites:
      - [hypo, hyper]
      - [brady, tachy]
      - [in, ""]
      - [im, ""]
      - [ir, ""]
      - [a, ""]
      - [sous, sur]
    keyboard: [azertyuiop, qsdfghjklm, wxcvbn]
    contrary:
      other_sense: >-
        (une/ma/vieille) connaissance |
        sans connaissance (de/de ses/de son/de sa/des) (antécédents/dossier/traitement/allergies/médicaments/secourisme) |
        (pris/prend/prendre) (/pas) conscience (que/qu'/de) |
        je (suis/me sens) (/complètement/un peu/encore/tout/toute/à moitié) (dans le coaltar/dans le cirage/dans les vapes/dans le coma/comateux/comateuse/inerte/ko) |
        j'agonise | je (/ne) respire (à peine/presque plus/plus/pas) |
        on (/ne) respire (plus/pas) (ici/dans cet/dans cette/dans ce/tellement/avec cette) |
        (travaille/travaillais/travaillait/bosse/stage) (en/à la) (réanimation/réa) |
        suis (infirmier/infirmière/aide-soignant/aide-soignante/kiné) (en/de) (réanimation/réa) |
        réagit (pas/plus) (au/à la) (pollen/pollens/gluten/lactose/acariens/test cutané) |
        réagit (pas/plus) aux piqûres (de guêpe/de guêpes/d'abeille/d'abeilles/de moustique/de moustiques/d'insectes) |
        respire pas par (la bouche/le nez) mais par |
        (dea/défibrillateur) est (au mur/dans le couloir) mais |
        (glucomètre/thermomètre/télécommande/batterie/chargeur/mon gsm) (/ne) donne (plus/pas/aucun) (/de) signe de vie |
        (ma/mon) (lèvre/joue/langue/mâchoire/main/jambe/bras/pied) (est/n'est) (pas/pas encore/toujours pas) (réveillé/réveillée) |
        (ma/mon) (lèvre/joue/langue/mâchoire) (/ne) se réveille (pas/plus) |
        (voiture/était/étais/étions/véhicule/camion) à l'arrêt | à l'arrêt (de/du) |
        (je suis/mis/mise/mettre) en arrêt | mon cœur s'est arrêté |
        (chauffage/chaudière/boiler/ordinateur/télé) (/ne) donne (plus/pas/aucun) (/de) signe de vie
      active: >-
        papote | bavarde | discute | plaisante | blague | rit | tricote | cuisine | chante |
        bricole | jardine | dessine | conduit | rouspète | se promène |
        (parle/cause) avec (moi/nous) | joue (aux cartes/avec/sur) |
        lit (le/son/un) (journal/livre) | (boit/demande) (un/son/du) (café/thé) |
        fait des (blagues/mots croisés) |
        est en train de (parler/rire/lire/jouer/tricoter/cuisiner/discuter/chanter) |
        dit qu' (il/elle) a (mal/faim/soif) | est (parti/partie) (en voiture/à vélo/à pied) |
        (ouvre les yeux/se réveille) (dès/quand)
      not_that: >-
        (c'est/ce n'est/dis) pas qu' (il/elle)
      answer_no: >-
        non | non non | pas du tout | (mais/ah/oh que/heureusement) non | absolument pas
      episode: >-
        s'est (évanoui/évanouie) | a (fait/eu) (un/une) | a perdu | est (tombé/tombée) dans les |
        était | avait
      dated: >-
        lundi | mardi | mercredi | jeudi | vendredi | samedi | dimanche | à (noël/pâques) |
        dans sa jeunesse | (étant/était) (ado/jeune/enfant) | à l'adolescence
      not_now: >-
        d'habitude | normalement | sinon | en temps normal | toujours | tous les | encore |
        juste avant | d'un coup | soudain | puis | et là | , là | maintenant | tombe | s'effondre |
        s'écroule | vidéo | il y a
      witness: >-
        dit | crie | appelle | trouvé | trouvée | trouve | retrouvé | retrouvée | voit | vu | vue |
        pense | croit | selon | autre | deux | renversé | renversée | frappé | frappée | arrive
      grave: >-
        pire | mort | morte | bleu partout |
        est (/tout/toute) (bleu/bleue/gris/grise/mou/molle/froid/froide/raide) | par terre |
        au sol | toujours | encore | reste | recommence | (à/de) nouveau | pitié | au secours |
        réanimation | rcp | massage | dea | ronfle
    people:
      nouns:
        il: >-
          homme | mari | époux | père | papa | papy | papi | fils | frère | oncle | copain |
          compagnon | voisin | garçon | gamin | neveu
        elle: >-
          femme | épouse | mère | maman | mamy | mamie | bobonne | fille | fillette | sœur |
          tante | copine | compagne | voisine | gamine | nièce | dame | résidente | patiente
        il elle: >-
          enfant | enfants | bébé | collègue | parents | ami | amie | résident | patient |
          victime | quelqu'
      speaker: je | j' | j | moi
      speaker_as_object: me | m' | moi
      their: son | sa | ses | leur | dont (le/la) | sage
      others: dans (la/sa/ma) famille | familial | familiaux | familiale
      beside: de | chez | avec | par | selon | contre | sans | comme | après
      reports: >-
        appelle | téléphone | signale | sonne | dit que (je/j') | est (absent/absente/au travail) |
        l'a (trouvé/trouvée) | de ménage
      had: avait | avaient | était | aussi | mort | morte | décédé | décédée
    numbers:
      values: {
        zéro: 0, un: 1, une: 1, deux: 2, trois: 3, quatre: 4, cinq: 5, six: 6, sept: 7, huit: 8,
        neuf: 9, dix: 10, onze: 11, douze: 12, treize: 13, quatorze: 14, quinze: 15, seize: 16,
        vingt: 20, vingts: 20, trente: 30, quarante: 40, cinquante: 50, soixante: 60, septante: 70,
        huitante: 80, octante: 80, nonante: 90, cent: 100, cents: 100}
      only_before_unit: un | une
      joiners: et
      decimal: virgule | point
      half: et demi | et demie
      years_per_unit:
        1: ans | an | a | années
        0.08333333: mois | moi | m
        0.01916496: semaine | semaines | sem | s
        0.00273785: jour | jours | j | jrs | jr
      other_units: >-
        kg | kilos | kilo | grammes | g | mg | ml | cl | litres | cm | mm | mètres | mètre | km |
        % | pour cent | h | heures | heure | min | minutes | sec | secondes | fois | x | bte |
        boîte | euros | cp | comprimés | cachets | verres | bières | personnes | bpm | e | ème |
        er | marches | sa | unités | enfants | de (tension/pouls/saturation/sucre/glycémie) |
        battements | pulsations
      person: >-
        homme | femme | h | f | m | mr | mme | monsieur | madame | dame | patient | patiente | pt |
        pte | père | mère | papa | maman | papy | mamy | mamie | papi | bobonne | mari | époux |
        épouse | frère | sœur | ami | amie | copain | copine | compagnon | compagne | voisin |
        voisine | résident | résidente | collègue | victime | tante | oncle | (il/elle) a | j'ai |
        personne | étudiant | étudiante | ouvrier | conducteur | cycliste | ado | jeune |
        diabétique | fumeur | veuve | veuf | centenaire | chauffeur | piéton | motard | client |
        cliente | élève | cousin | cousine | adolescent | adolescente | conductrice | passager |
        passagère | piétonne | joggeur | joggeuse | joueur | cavalier | cavalière | nageur |
        plongeur | fermier | couvreur | type | gars | quelqu'un | gendre | parrain | marraine |
        asthmatique | épileptique | détenu | sdf | touriste | employé | employée | retraité |
        retraitée | pensionné | pensionnée | blessé | blessée | bon-papa | pépé | mémé | parent |
        sujet | individu | celui | celle
      young_person: >-
        bébé | bb | nrs | nourrisson | nouveau-né | nné | nn | enfant | enf | enft | petit |
        petite | gamin | gamine | garçon | garçonnet | fille | fillette | fils | gosse | bambin |
        neveu | nièce | prématuré | jumeaux | crapaute | loulou | puce | fiston | môme | cadet |
        cadette | aîné | aînée | petit bout | bout de chou | pitchoun
      baby: bébé | bb | nrs | nourrisson | nouveau-né | nné | nn | prématuré
      link: de | a | ai | , | qui | âgé | âgée | est | vient d'avoir | en | maintenant | lui
      age_before: en a | (né/née) il y a | âge | âgé de | âgée de | âge de | en ai
      age_after: printemps | de vie | de âge
      duration_before: >-
        depuis | il y a | y a | pendant | ça fait | cela fait | après | dans | tous les |
        toutes les | en | pour | durant | dure | enceinte de | enceinte | grossesse de | grossesse |
        voilà | à ses |
        (opéré/opérée/ponté/infarctus/avc/diagnostiqué/diagnostiquée/décédé/mort/commencé) à |
        vers | fumé | à l'âge de
      duration_after: >-
        de (grossesse/mariage/tabac/tabagisme/retard/aménorrhée/traitement/fièvre/toux/diarrhée) |
        que | qu' | plus tôt | auparavant | après | avant | enceinte | post | de suite | de plus |
        de moins | de (métier/carrière/service/expérience/permis)
      counted_after: >-
        dictée | interro | examen | bulletin | élèves | personnes | enfants | résidents | jours |
        nuits | fois | à l'œil
      caller_before: j'ai | moi j'ai | appelant | appelante | requérant
      caller_after: appelle | téléphone | signale | sonne
      patient_before: >-
        (c'est/appelle/téléphone/sonne) pour | s'agit de | patient | patiente | victime | pt
      someone_else: >-
        (pour/) (mon/ma/son/sa/notre) (mari/femme/père/mère/fils/fille/enfant/petit/petite/bébé/voisin/voisine/frère/sœur/épouse/époux/papa/maman)
      has: >-
        avec | fait de | jusqu'à | fait |
        (il/elle/qui/et/ans/mois/bébé/petit/petite/fils/fille) a | avait | faisait | monte à |
        monté à | montée à | est à | j'ai |
        (descendu/descendue/redescendu/redescendue/grimpé/grimpe/remonté/remontée) à
      temperature: >-
        fièvre | température | temp | t | t° | thermomètre | fébrile | pyrexie | rectal | rectale |
        hyperthermie | hypothermie | corporelle | fiévreux | fiévreuse | fébricule | sous le bras |
        dans l'oreille | au front | axillaire | tympanique | brûlant | brûlante | bouillant |
        bouillante | dans (le derrière/la bouche/le pet) | (il/elle) chauffe | hypotherme |
        hypothermique | hyperthermique | front
      degrees: ° | °c | degrés | degré | deg | c
      ambient: >-
        dehors | extérieur | extérieure | chambre | pièce | eau | bain | ombre | soleil |
        appartement | angle | alcool à | ambiante | canicule de | maison
      ambient_or_patient: il fait
      pain: >-
        douleur | douleurs | mal | céphalée | céphalées | douleur à | mal à |
        douleur (est/monte/reste/descend) (à/de)
      pain_scale: eva | evn | échelle | score | coté | cotée | cote | intensité | nrs | vas
      scale_ends: à | de
      rates: >-
        dirais | répond | chiffre | dis | dit | donne | met | évalue | estime | note | mets |
        évaluée | cotée
      out_of: / | sur
      date_before: prévu | rdv | le | depuis | date
      other_before: >-
        numéro | n° | no | bte | boîte | chambre | pouls | pulsations | cœur | rythme | sucre |
        dextro | fc | ta | tension | tension à | tension de | pouls à | sat | sat à | saturation |
        spo 2 | glycémie | glycémie à | sucre à | gly | fr | gcs | e | n | borne | bk | sortie |
        ligne | bus | tram | étage | poids | pèse | quai | voie | vue | vue à | acuité | vision à |
        apgar à | note de | apgar | habite | démangeaisons | fatigue | angoisse | anxiété | stress |
        dyspnée | essoufflement | nausée | audition | force | moral | vision |
        (tensiomètre/saturomètre/glucomètre/balance/appareil) marque
      approximately: >-
        environ | un bon | un petit | un | au moins | bien | à peu près | presque | près de |
        à peine | bientôt | plus de | dans les | juste | seulement | déjà | + | ~
      belongs: de | à | est | était | fait | faisait | avait
      person_endings: >-
        eur | euse | rice | ier | ière | ien | ienne | iste | ant | ante | ent | ente | aire |
        ard | ique | ain | aine
      before_name: notre | mon | ma | petit | petite | fils | fille
      past_age: >-
        (depuis/à/dès/vers) l'âge de | depuis (ses/mes) | quand (il/elle) avait | quand j'avais
      threshold: >-
        (sonner/appeler/rappeler/téléphoner) (au-dessus de/à partir de/dès) | si ça dépasse |
        seuil de
      place: dans | sous (le toit/la tente/les combles) | sur (le/la) | ici | au grenier
      painful: >-
        maux | migraine | crampe | crampes | colique | coliques | douloureux | douloureuse |
        souffre | élance | lance | serre | oppression | brûle | brûlure | lumbago | sciatique |
        contractions | fracture | entorse | cassé | cassée | otite | dt | drs | rage de dents |
        goutte | gêne | gorge | ventre | dos | tête | nuque | poitrine | oreille | dent | genou |
        hanche | épaule | cheville | abdo | courbature | courbatures | élancements
      painful_endings: algie | algies | algique
      animals: chien | chienne | chat | chatte | cheval | poney | jument | lapin | vache | perroquet
      well: >-
        va (/très) bien | (a/n'a) rien | est (indemne/en forme/en bonne santé) |
        (est/n'est) pas malade
      angle: >-
        plie | plier | plié | pliée | fléchit | fléchir | flexion | extension | abduction | tordu |
        tordue | dévié | déviée | incliné | inclinée | pente | scoliose
      ill: >-
        malade | tousse | toux | frissons | vomit | vomissements | diarrhée | somnolent | grippe |
        rhume | chaud | chaude | boutons | éruption | confus | confuse | dyspnée | chimio |
        convulsions | froid | froide
