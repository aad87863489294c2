concepts:
  febrile_seizure:
    fiches: {"035": 10, "015": 2}
    nl: >-
      koortsstuip | koortsstuipen | koortsconvulsie | koortsconvulsies |
      febriele (convulsie/stuipen/aanval/insult) | hyperthermische convulsie |
      (typische/atypische/complexe/eenvoudige) koortsstuip | koortskramp | koortsinsult | stuipjes |
      kinderstuipen | seskes | stuipen van de koorts
    fr: >-
      convulsion (fébrile/hyperthermique) | convulsions (fébriles/hyperthermiques) |
      crise (fébrile/hyperthermique) | crise convulsive hyperthermique | cch |
      convulsion fébrile (simple/complexe/atypique) | convulsions de fièvre |
      convulsions infantiles | état de mal fébrile | convulsions pyrétiques |
      convulse à cause de la fièvre | cf # (min/minutes)
  fit_with_fever:
    fiches: {"035": 9, "015": 3, "072": 2}
    nl: >-
      (stuipen/stuiptrekkingen/schokken/convulsies/trekkingen/spasmen) (met/bij/door) koorts |
      koorts en (stuipen/schokken/stuiptrekkingen/convulsies/trekkingen) |
      koorts (verstijft/stijf geworden/ogen draaien weg) | gloeit en schokt | heet en schokt |
      koortspiek aanval | temperatuur en stuipen
    fr: >-
      (convulsions/convulse/secousses/spasmes/soubresauts) avec (fièvre/température) |
      (fièvre/température) et (convulsions/convulse/secousses/spasmes) |
      fièvre (se raidit/tout raide/yeux révulsés) | (brûlant/bouillant) et (convulse/secousses) |
      crise sur pic de fièvre
  small_child_fit:
    fiches: {"035": 8, "015": 4}
    nl: >-
      (baby/peuter/kleuter/kindje/kleine/dreumes) (stuipt/schokt/stuiptrekt/verkrampt/verstijft) |
      (armpjes/beentjes/handjes/lijfje) (schokken/trekken/stijf) | oogjes (draaien/rollen) weg |
      stuipen (baby/peuter/kleuter) | schokjes
    fr: >-
      (bébé/petit/petite/bambin/nourrisson) (convulse/se raidit/tressaute/se tétanise) |
      petits (bras/membres) (secouent/raides/tressautent) |
      convulsions (bébé/nourrisson/tout-petit) | petit corps (raide/secoué) | petites secousses
  fit_signs:
    fiches: {"035": 4, "015": 5}
    nl: >-
      ogen (draaien/rollen) weg | weggedraaide ogen | wit van de ogen | stijf als een plank |
      ritmische schokken | schuim op de mond | kaken op elkaar | overstrekt | starende blik |
      tonisch-clonisch | postictaal | stuiptrekken | verkrampt helemaal |
      (trekkende/schokkende) (armpjes/beentjes) | wegdraaiende (oogjes/ogen)
    fr: >-
      yeux (révulsés/retournés/en arrière/au plafond) | blanc des yeux |
      raide comme (une planche/un piquet) | secousses rythmiques | mousse à la bouche |
      mâchoires serrées | se cambre | regard fixe | tonico-clonique | post-critique | clonies |
      révulsion oculaire | saccades
  rescue_medicine:
    fiches: {"035": 5, "015": 5}
    nl: >-
      stesolid | diazepam rectaal | valium in de poep | rectiole | buccolam | midazolam nasaal
    fr: >-
      stesolid | diazépam (rectal/intrarectal) | valium (intrarectal/dans le derrière) | buccolam |
      midazolam nasal
  fever_spike:
    fiches: {"035": 3, "072": 4}
    nl: >-
      koortspiek | koortsopstoot | snel stijgende koorts | zesde ziekte | driedaagse koorts |
      roseola | koorts na (prikje/vaccinatie)
    fr: >-
      pic (de fièvre/fébrile) | poussée de (fièvre/température) | fièvre monte vite |
      sixième maladie | fièvre des trois jours | roséole | fièvre après le vaccin
examples:
  nl: |
    mijn zoontje van twee heeft koorts en begint te schokken
    haar oogjes draaien weg en ze gloeit
    de baby is helemaal stijf en heel warm
    hij had 40 graden en ineens trok heel zijn lijfje
    ze heeft weer een koortsstuip zoals vorig jaar
    onze peuter schudt met armen en benen en reageert niet
    het schokken is gestopt maar hij is nog slap en heet
    kindje in de crèche doet stuipen
    ik gaf net een suppo en toen verkrampte ze
    hij heeft een oorontsteking en nu een aanval
    schuim op zijn mondje en hoge koorts
    het duurt al vijf minuten ze is drie en heeft koorts
    tweede keer vandaag dat de kleine stuipt
    na haar prikje kreeg ze koorts en trekkingen
    mijn kleinkind heeft de seskes
    hij werd blauw rond de mond en schokte hij is ziek sinds gisteren en anderhalf jaar
    de kleuter staart en zijn armpjes trekken hij is gloeiend heet
    we hebben stesolid gegeven voor de koortsstuipen
    het leek epilepsie maar ze is één jaar en heeft 39,8
    mijn dochtertje overstrekt zich van de koorts
    ik dacht dat mijn baby doodging hij schokte en was kokend heet
    zijn broertje had dat ook bij koorts die stuipjes
    koortsstuip 2j
    kind 18m stuipen t 39,5
    ks voorbij suf
    1e koortsconvulsie
    peuter convulsie + koorts
    j 3j schokken 40°
    koortsstuip > 5 min
    baby 9m stuipt koorts
    recidief koortsstuipen
    typische febriele convulsie van twee minuten
    complexe koortsstuip met focale kenmerken
    postictale peuter met hyperthermie
    tonisch-clonische aanval bij koortsige zuigeling
    febriele status na diazepam rectaal
    ons kindje had hoge koorts en begon te schokken
    de peuter werd stijf en blauw en is gloeiend heet
    haar oogjes draaiden weg en ze trilde met haar armpjes
    hij is ziek sinds gisteren en nu ligt hij te stuipen in zijn bedje
    de kleuter snokte een minuut en is nu slap en warm
    hij heeft dat vorig jaar ook gehad bij koorts
    na het vaccin kreeg ze koorts en trekkingen
    mijn zoontje verkrampte en had schuim op zijn mondje
    de baby schudt en reageert niet en voelt heet
    we hebben stesolid in de poep gegeven
    ze heeft de seskes van de koorts
    kk
    koortsconvulsie
    fc kind
    kind stuip t40
    koortsaanval met schokjes
    dreumes stuiptrekt
    koortskramp
  fr: |
    mon fils de deux ans a de la fièvre et se met à secouer
    ses yeux partent en arrière et elle est brûlante
    le bébé est tout raide et très chaud
    il avait 40 et d'un coup tout son petit corps a sauté
    elle refait des convulsions de fièvre comme l'an passé
    notre petit agite bras et jambes et ne répond pas
    les secousses sont finies mais il est mou et bouillant
    un petit convulse à la crèche
    je venais de mettre un suppo et elle s'est raidie
    il a une otite et maintenant il fait une crise
    de la mousse à sa petite bouche et forte fièvre
    ça dure depuis cinq minutes elle a trois ans et de la température
    deuxième fois aujourd'hui que le petit convulse
    après son vaccin fièvre et spasmes
    mon petit-fils fait les convulsions
    il est devenu bleu et tressautait il est malade depuis hier il a dix-huit mois
    le gamin a le regard fixe et ses bras sautent il est brûlant
    on a donné le stesolid pour ses convulsions fébriles
    on aurait dit de l'épilepsie mais elle a un an et 39,8
    ma petite se cambre avec la fièvre
    j'ai cru que mon bébé mourait il avait des soubresauts et bouillait
    son frère faisait aussi ces crises avec la température
    conv fébrile 2a
    enf 18m convulse t 39,5
    cch finie somnolent
    1re convulsion hyperthermique
    bb convulsions + t°
    g 3a secousses 40°
    conv fébrile > 5 min
    nourrisson 9m convulse fièvre
    récidive cch
    convulsion fébrile simple de deux minutes
    crise fébrile complexe focale
    enfant post-critique en hyperthermie
    crise tonico-clonique chez un nourrisson fébrile
    état de mal fébrile après diazépam rectal
    notre petit avait beaucoup de fièvre et s'est mis à trembler par saccades
    il est devenu raide et bleu et il est brûlant
    ses petits yeux sont partis en arrière et ses bras sautaient
    malade depuis hier et il convulse dans son lit cage
    la petite a eu des secousses une minute et elle est molle et chaude
    il a déjà fait ça l'an passé avec la fièvre
    après le vaccin de la fièvre et des spasmes
    mon gamin s'est crispé avec de la mousse
    le bébé se secoue et ne répond pas et il est bouillant
    on a mis le stesolid
    cf enf
    convuls fébr
    crise fébrile
    convulsions hyperthermiques
    enf convuls t40
    crise de fièvre avec soubresauts
    bambin qui convulse
