# Who the patient is. A stated age counts for more than a word such as "daughter".
plausible:
  age_years: {min: 0, below: 116}
  temperature: {min: 28, below: 44}
  pain: {min: 0, below: 10.1}
concepts:
  under_3_months:
    reading: age_years
    number: {below: 0.25}
    fiches: {"070": 5}
    groups: [infant, child, small_child]
  from_3_months:
    reading: age_years
    number: {min: 0.25}
  under_7:
    reading: age_years
    number: {below: 7}
    groups: [child, small_child]
  from_7:
    reading: age_years
    number: {min: 7}
  under_15:
    reading: age_years
    number: {below: 15}
    groups: [child]
  from_15:
    reading: age_years
    number: {min: 15}
  from_55:
    reading: age_years
    number: {min: 55}
  newborn_word:
    fiches: {"070": 5}
    groups: [young_word, small_word, baby_word]
    nl: >-
      pasgeborene | pasgeboren | neonaat | neonatus | boreling | borelingske | zuigeling |
      prematuurtje | paar (weken/dagen) oud | enkele (weken/dagen) oud
    fr: >-
      nouveau-né | nouveau-née | nné | néonat | néonatal | prématuré | nourrisson |
      quelques (jours/semaines) de vie
  baby:
    fiches: {"070": 3}
    groups: [young_word, small_word, baby_word]
    nl: >-
      baby | boeleke | babytje | babyke | bb | papfles | flesvoeding | borstvoeding | wiegje |
      fontanel
    fr: bébé | baby | bb | poupon | biberon | tétée | berceau | fontanelle
  toddler:
    groups: [young_word, small_word]
    nl: >-
      peuter | peuterke | kleuter | kleuterke | dreumes | ukkie | kindje | kindeke | kleintje |
      (de/onze/ons/mijn) kleinen | crèche | kleuterklas | onthaalmoeder | pamper | tutje
    fr: >-
      bambin | tout-petit | bout de chou | crèche | maternelle | gardienne | lange | doudou |
      tutute | vaccin des # mois
  child_word:
    groups: [young_word]
    nl: >-
      kind | kinderen | zoontje | dochtertje | dochterke | zoontjen | jongetje | jongske | meisje |
      meiske | manneke | ventje | kleinzoontje | kleindochtertje | kleinkind | pediatrisch |
      pediatrie | ped | kinderarts | broertje | zusje | kadee | lagere school | kleinen |
      (eerste/tweede/derde/vierde/vijfde/zesde) leerjaar | lagereschoolkind | schoolkind |
      speelplaats | juf (belt/belde/zegt)
    fr: >-
      enfant | enf | enft | gamin | gamine | gosse | fillette | garçonnet | petit garçon |
      petite fille | petit-fils | pédiatrique | pédiatre | pédia | péd | môme | marmot | loulou |
      école primaire | fiston | (première/deuxième/troisième/quatrième/cinquième/sixième) primaire |
      écolier | écolière | cour de récré | institutrice (appelé/dit)
  little_one:
    # Also a plain adjective, so it counts only in phrases.
    groups: [young_word]
    nl: kleine (heeft/is/van/blijft/wil/maakt/hoest/ligt/doet/weent/huilt/voelt/braakt/klaagt/was/had)
    fr: (petit/petite) (a/est/fait/tousse/vomit/pleure/remet/veut/arrête/respire/plaint/avait)
  son_or_daughter:
    nl: zoon | dochter | jongen | kleinzoon | kleindochter
    fr: fils | fille | garçon
  adult_word:
    nl: >-
      volwassene | volwassen | man | vrouw | echtgenoot | echtgenote | bomma | bompa | oma | opa |
      bewoner | bewoonster | wzc | rusthuis | collega | meneer | mevrouw | bejaarde | vr | buurman |
      buurvrouw | vader | moeder
    fr: >-
      adulte | mari | femme | homme | épouse | époux | papy | mamy | résident | résidente | mrs |
      home | collègue | monsieur | dame | voisin | voisine | père | mère
  weeks_pregnant:
    number: {min: 5, below: 44}
    fiches: {"016": 7}
    groups: [pregnancy]
    nl: "# (weken/w/wk/maanden/maand) (zwanger/ver/zws/in verwachting/amenorroe) | (zwanger/zws) # (w/wk/weken)"
    fr: "# sa | # (semaines/mois/sem) de (grossesse/aménorrhée) | enceinte de # (semaines/mois)"
  gravida:
    fiches: {"016": 7}
    groups: [pregnancy]
    nl: "g # p #"
    fr: "g # p #"
  days_after_surgery:
    fiches: {"066": 7}
    nl: >-
      (dag/d) # (postop/po/na ingreep) | postop (dag/d) # | (dag/d) # na
    fr: "j # (post/postop/post-op)"
