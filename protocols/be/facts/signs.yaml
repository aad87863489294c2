# Signs and symptoms that several fiches ask about.
facts:
  seizure:
    kind: choice
    ask: {nl: "Heeft de patiënt stuipen, met schokkende armen of benen, of was dat daarnet zo?", fr: "La personne a-t-elle des convulsions, avec des secousses des bras ou des jambes, ou vient-elle d'en avoir ?"}
    label: {nl: Stuipen, fr: Convulsions}
    options:
      ongoing: {text: {nl: "Nog bezig, of aanval na aanval", fr: "En cours, ou crise sur crise"}}
      over: {text: {nl: Lijkt voorbij, fr: Semble terminé}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  behaviour:
    kind: choice
    alarm: yes
    ask: {nl: "Is de patiënt verward of ongewoon onrustig?", fr: "La personne est-elle confuse ou anormalement agitée ?"}
    label: {nl: Verward of geagiteerd, fr: Confusion ou agitation}
    options:
      confused: {text: {nl: "Verward, gedesoriënteerd of apathisch", fr: "Confuse, désorientée ou apathique"}}
      agitated: {text: {nl: "Erg onrustig, wel helder", fr: "Très agitée, mais lucide"}}
      normal: {text: {nl: Nee, fr: Non}}
    none: normal
  lost_consciousness:
    alarm: yes
    ask: {nl: "Is de patiënt even buiten bewustzijn geweest?", fr: "La personne a-t-elle perdu connaissance un moment ?"}
    label: {nl: Bewustzijnsverlies gehad, fr: A perdu connaissance}
  paralysis:
    alarm: yes
    ask: {nl: "Is er een arm of been dat de patiënt niet meer kan bewegen?", fr: "Y a-t-il un bras ou une jambe que la personne ne peut plus bouger ?"}
    label: {nl: Verlamming, fr: Paralysie}
  numbness:
    alarm: yes
    ask: {nl: "Voelt een arm of been doof aan, of tintelt het?", fr: "Un bras ou une jambe est-il engourdi, ou y a-t-il des fourmillements ?"}
    label: {nl: Gevoelsstoornis of tintelingen, fr: Trouble de la sensibilité ou fourmillements}
  headache:
    alarm: yes
    ask: {nl: "Heeft de patiënt hoofdpijn?", fr: "La personne a-t-elle mal à la tête ?"}
    label: {nl: Hoofdpijn, fr: Céphalée}
  dizziness:
    alarm: yes
    ask: {nl: "Is de patiënt duizelig, of draait alles?", fr: "La personne a-t-elle des vertiges, la tête qui tourne ?"}
    label: {nl: "Duizeligheid, vertigo", fr: Vertiges}
  vision_disturbed:
    alarm: yes
    ask: {nl: "Ziet de patiënt plots slechter, wazig of dubbel?", fr: "La personne voit-elle soudain moins bien, flou ou double ?"}
    label: {nl: Visusstoornis, fr: Trouble de la vue}
  sudden_deafness:
    alarm: yes
    ask: {nl: "Hoort de patiënt plots niet meer, aan één of beide kanten?", fr: "La personne a-t-elle soudain cessé d'entendre, d'un côté ou des deux ?"}
    label: {nl: Plotse doofheid, fr: Surdité brusque}
  stiff_neck:
    alarm: yes
    ask: {nl: "Is de nek zo stijf dat de kin niet op de borst kan?", fr: "La nuque est-elle si raide que le menton ne touche pas la poitrine ?"}
    label: {nl: Nekstijfheid, fr: Raideur de nuque}
  photophobia:
    alarm: yes
    ask: {nl: "Doet licht pijn aan de ogen?", fr: "La lumière lui fait-elle mal aux yeux ?"}
    label: {nl: Lichtschuw, fr: Photophobie}
  chest_pain:
    alarm: yes
    ask: {nl: "Heeft de patiënt op dit moment pijn of druk op de borst?", fr: "La personne a-t-elle en ce moment une douleur ou un poids dans la poitrine ?"}
    label: {nl: "Pijn op de borst, nu aanwezig", fr: Douleur thoracique actuelle}
  palpitations:
    alarm: yes
    ask: {nl: "Voelt de patiënt het hart bonzen of op hol slaan?", fr: "La personne sent-elle son cœur cogner ou s'emballer ?"}
    label: {nl: Hartkloppingen, fr: Palpitations}
  high_blood_pressure:
    alarm: yes
    ask: {nl: "Is er nu een te hoge bloeddruk gemeten?", fr: "A-t-on mesuré maintenant une tension trop haute ?"}
    label: {nl: Bloeddruk nu te hoog, fr: Tension actuellement trop haute}
  breathlessness:
    kind: choice
    alarm: yes
    ask: {nl: "Komt de patiënt adem te kort?", fr: "La personne manque-t-elle de souffle ?"}
    label: {nl: Kortademig, fr: Essoufflement}
    options:
      rest: {text: {nl: Ook in rust, fr: Même au repos}}
      effort: {text: {nl: Alleen bij inspanning, fr: Seulement à l'effort}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  hyperventilation:
    kind: choice
    ask: {nl: "Ademt de patiënt snel en diep, zoals bij paniek? Is dat al eerder gebeurd?", fr: "La personne respire-t-elle vite et fort, comme en cas de panique ? Est-ce déjà arrivé ?"}
    label: {nl: Hyperventilatie, fr: Hyperventilation}
    options:
      new: {text: {nl: "Ja, voor het eerst", fr: "Oui, pour la première fois"}}
      known: {text: {nl: "Ja, gekend probleem", fr: "Oui, problème connu"}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  unwell:
    alarm: yes
    ask: {nl: "Voelt de patiënt zich over het hele lichaam ziek of slap?", fr: "La personne se sent-elle malade ou très faible en général ?"}
    label: {nl: Algemeen onwel, fr: Malaise général}
  faint:
    alarm: yes
    ask: {nl: "Wordt de patiënt flauw, zweterig of draaierig bij zitten of staan?", fr: "Assise ou debout, la personne a-t-elle un malaise, des sueurs ou la tête qui tourne ?"}
    label: {nl: "Onwel, zweten of draaierig (zittend of staand)", fr: "Malaise, sueurs ou vertige (assis ou debout)"}
  pain_sharp:
    alarm: yes
    ask: {nl: "Is de pijn scherp, als een steek of een scheur?", fr: "La douleur est-elle vive, comme un coup de couteau ou une déchirure ?"}
    label: {nl: Scherpe pijn, fr: Douleur en coup de couteau}
  pain_varies:
    ask: {nl: "Verandert de pijn duidelijk bij diep ademen, bewegen of anders gaan zitten?", fr: "La douleur change-t-elle nettement en respirant à fond, en bougeant ou en changeant de position ?"}
    label: {nl: "Pijn gebonden aan houding, beweging of ademhaling", fr: "Douleur liée à la position, au mouvement ou à la respiration"}
  abdominal_pain:
    alarm: yes
    ask: {nl: "Heeft de patiënt buikpijn?", fr: "La personne a-t-elle mal au ventre ?"}
    label: {nl: Buikpijn, fr: Douleur abdominale}
  hard_abdomen:
    alarm: yes
    ask: {nl: "Voelt de buik zo hard als een plank?", fr: "Le ventre est-il dur comme une planche ?"}
    label: {nl: Plankharde buik, fr: Ventre de bois}
  vomiting:
    kind: choice
    alarm: yes
    ask: {nl: "Moet de patiënt overgeven?", fr: "La personne vomit-elle ?"}
    label: {nl: Braken, fr: Vomissements}
    options:
      repeated: {text: {nl: Meer dan één keer, fr: Plus d'une fois}}
      once: {text: {nl: Eén keer, fr: Une fois}}
      nausea: {text: {nl: Alleen misselijk, fr: Seulement des nausées}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  projectile_vomiting:
    alarm: yes
    ask: {nl: "Komt er braaksel met grote kracht uit, in een straal?", fr: "Y a-t-il des vomissements très violents, en jet ?"}
    label: {nl: Projectielbraken, fr: Vomissements en jet}
  diarrhoea:
    kind: choice
    alarm: yes
    ask: {nl: "Is er diarree? Met bloed, of heel veel en waterig?", fr: "Y a-t-il de la diarrhée ? Avec du sang, ou très abondante et liquide ?"}
    label: {nl: Diarree, fr: Diarrhée}
    options:
      bloody: {text: {nl: Met bloed, fr: Avec du sang}}
      profuse: {text: {nl: Veel en waterig, fr: Abondante et liquide}}
      mild: {text: {nl: Een beetje, fr: Un peu}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  urine_retention:
    alarm: yes
    ask: {nl: "Moet de patiënt plassen maar lukt dat helemaal niet meer?", fr: "La personne a-t-elle besoin d'uriner sans y arriver du tout ?"}
    label: {nl: Urineretentie, fr: Rétention urinaire}
  non_blanching_rash:
    alarm: yes
    ask: {nl: "Zijn er rode of paarse vlekjes die blijven als u er een glas op drukt, of veel blauwe plekken zonder reden?", fr: "Y a-t-il des taches rouges ou violettes qui restent quand vous appuyez un verre dessus, ou beaucoup de bleus sans raison ?"}
    label: {nl: Niet-wegdrukbare vlekjes of verspreide bloeduitstortingen, fr: Taches qui ne s'effacent pas ou ecchymoses diffuses}
  rash:
    kind: choice
    ask: {nl: "Is er uitslag of roodheid die verdwijnt als u erop drukt? Waar?", fr: "Y a-t-il une éruption ou une rougeur qui s'efface quand vous appuyez ? Où ?"}
    label: {nl: Wegdrukbare uitslag of roodheid, fr: Éruption ou rougeur qui s'efface à la pression}
    options:
      general: {text: {nl: Over het hele lichaam, fr: Sur tout le corps}}
      local: {text: {nl: Op één plaats, fr: À un seul endroit}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  itching:
    ask: {nl: "Jeukt het?", fr: "Est-ce que cela chatouille ou démange ?"}
    label: {nl: Jeuk, fr: Démangeaisons}
  inconsolable:
    alarm: yes
    ask: {nl: "Huilt het kind al meer dan een uur zonder dat iets helpt?", fr: "L'enfant pleure-t-il depuis plus d'une heure sans que rien ne le calme ?"}
    label: {nl: "Ontroostbaar huilen, langer dan 1 uur", fr: Pleurs inconsolables depuis plus d'une heure}
  not_feeding:
    alarm: yes
    ask: {nl: "Is het kind gestopt met eten of drinken?", fr: "L'enfant a-t-il arrêté de manger ou de boire ?"}
    label: {nl: Eet of drinkt niet meer, fr: Ne mange ou ne boit plus}
  parents_worried:
    kind: choice
    alarm: yes
    ask: {nl: "Hoe ongerust zijn de ouders?", fr: "À quel point les parents sont-ils inquiets ?"}
    label: {nl: Ouders ongerust, fr: Parents inquiets}
    options:
      very: {text: {nl: Zeer ongerust, fr: Très inquiets}}
      worried: {text: {nl: Ongerust, fr: Inquiets}}
      calm: {text: {nl: Niet ongerust, fr: Pas inquiets}}
    none: calm
  throat_complaint:
    kind: choice
    alarm: yes
    ask: {nl: "Heeft de patiënt keelpijn of moeite met slikken? Kan het speeksel nog ingeslikt worden?", fr: "La personne a-t-elle mal à la gorge ou du mal à avaler ? Arrive-t-elle encore à avaler sa salive ?"}
    label: {nl: Slikproblemen of keelpijn, fr: Difficultés à avaler ou mal de gorge}
    options:
      drooling: {text: {nl: "Keelklachten, het speeksel loopt uit de mond", fr: "Gorge atteinte, la salive coule de la bouche"}}
      sore: {text: {nl: "Keelklachten, slikt het speeksel in", fr: "Gorge atteinte, avale sa salive"}}
      none: {text: {nl: Geen keelklachten, fr: Rien à la gorge}}
    none: none
  malaise_sudden:
    alarm: yes
    ask: {nl: "Is de patiënt ineens onwel geworden?", fr: "La personne s'est-elle sentie mal d'un coup ?"}
    label: {nl: Plots onpasselijk, fr: Malaise brusque}
  malaise_worsening:
    alarm: yes
    ask:
      nl: Voelt de patiënt zich steeds slechter?
      fr: La personne se sent-elle de plus en plus mal ?
    label: {nl: Toegenomen onpasselijk, fr: Malaise croissant}
  limb_swollen:
    alarm: yes
    ask: {nl: "Is een arm of been gezwollen?", fr: "Un bras ou une jambe est-il gonflé ?"}
    label: {nl: Gezwollen lidmaat, fr: Membre gonflé}

terms:
  had_seizure:
    label: {nl: Stuipen (bezig of voorbij), fr: Convulsions (en cours ou terminées)}
    when: seizure = ongoing or over
  confused_or_agitated:
    label: {nl: "Verward, geagiteerd of gedesoriënteerd", fr: "Confus, agité ou désorienté"}
    when: behaviour = confused or agitated
  altered_consciousness:
    label: {nl: Gedaald of gewijzigd bewustzijn, fr: Conscience diminuée ou altérée}
    when: {any: [reduced_consciousness, behaviour = confused]}
  short_of_breath:
    label: {nl: Kortademig, fr: Essoufflé}
    when: {any: [breathing = absent or severe or moderate, breathlessness = rest or effort]}
  short_of_breath_at_rest:
    label: {nl: Kortademig in rust, fr: Essoufflé au repos}
    when: {any: [breathing = absent or severe or moderate, breathlessness = rest]}
  vomits:
    label: {nl: Braakt, fr: Vomit}
    when: vomiting = repeated or once
  worrying_bleeding:
    label:
      nl: Bloeding die niet stopt, met veel bloedverlies, onder bloedverdunners of na NKO-heelkunde
      fr: Saignement incontrôlable, abondant, sous anticoagulant ou après chirurgie ORL
    when:
      any:
        - bleeding = uncontrolled
        - all: [any_bleeding, blood_lost = much]
        - all: [active_bleeding, {any: [recent_ent_surgery, anticoagulants]}]
