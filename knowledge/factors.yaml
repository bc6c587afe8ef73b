# Factors that the formulas in advisor/calc take. Longer tables are in tables/.
#
# A set of load factors gives  P = X Fr + Y Fa  with [X, Y] from `low` up to Fa/Fr = e and from `high` above it,
# and  P0 = X0 Fr + Y0 Fa  from `static`.

load_factors:
  radial_only: {e: .inf, low: [1, 0], high: [1, 0], static: [1, 0], source: {document: ntn-9013, at: "4.2"}}
  axial_only: {e: .inf, low: [0, 1], high: [0, 1], static: [0, 1], source: {document: ntn-9013, at: "4.2"}}
  crossed:
    {e: 1.5, low: [1, 0.45], high: [0.67, 0.67], static: [1, 0.44], correction: nsk-load-factors,
     source: {document: nsk-nrxt, at: equivalent loads}}
  crossed_axial:
    {e: 1.5, low: [1.5, 0.67], high: [1, 1], static: [2.3, 1],
     source: {document: judgement, at: "NSK's crossed roller formula, restated for an axial rating"}}
  four_point: {e: 0.95, low: [1, 0.66], high: [0.6, 1.07], static: [1, 0.58], source: {document: judgement, at: the usual factors for 35°}}
  spherical_thrust:
    {e: .inf, low: [1.2, 1], high: [1.2, 1], static: [2.7, 1],
     source: {document: judgement, at: "the usual factors, for a radial load of up to 0.55 times the thrust"}}

# NJ and NUP: e and Y of the wide series, by the dimension series in the number, and of any other. SKF's text names
# 22 and 23, and its rows give the same for the rest. A number that does not tell is narrow, which gives the higher load.
ribbed:
  {X: 0.92, narrow: [0.2, 0.6], wide: [0.3, 0.4], wide_series: [20, 22, 23, 28, 29, 38, 39], source: {document: skf, at: cylindrical roller bearings}}

angular_contact:
  source: {document: nachi-3205-5, at: "tables 2-1, 2-3"}
  correction: nachi-load-factors
  unknown_angle: 40
  angles:
    # At 15°, e and Y depend on the axial load: see tables/angular-15.csv.
    15: {X_single: 0.44, X_pair: 0.72, Y0: 0.46}
    25: {e: 0.68, X_single: 0.41, Y_single: 0.87, Y_pair_low: 0.92, X_pair: 0.67, Y_pair_high: 1.41, Y0: 0.38}
    30: {e: 0.80, X_single: 0.39, Y_single: 0.76, Y_pair_low: 0.78, X_pair: 0.63, Y_pair_high: 1.24, Y0: 0.33}
    40: {e: 1.14, X_single: 0.35, Y_single: 0.57, Y_pair_low: 0.55, X_pair: 0.57, Y_pair_high: 0.93, Y0: 0.26}

thrust_angular_contact:
  # `low` is keyed by rows in the set, then by rows that carry the axial load.
  unknown_angle: 60
  angles:
    50:
      {e: 1.49, high: [0.73, 1], static: [2.74, 1], low: {2: {1: [1.37, 0.57]}}, correction: nachi-load-factors,
       source: {document: nachi-3205-5, at: "tables 2-1, 2-3"}}
    55:
      {e: 1.79, high: [0.81, 1], static: [3.28, 1], low: {2: {1: [1.60, 0.56]}},
       source: {document: nachi-3205-5, at: "TAF-X table; table 2-3"}}
    60:
      e: 2.17
      high: [0.92, 1]
      static: [3.98, 1]
      low:
        2: {1: [1.90, 0.54]}
        3: {1: [1.43, 0.77], 2: [2.33, 0.35]}
        4: {1: [1.17, 0.89], 2: [2.33, 0.35], 3: [2.53, 0.26]}
      source: {document: nachi-3205-5, at: "TAB table; table 2-3"}
  # At 50° and 55° only a pair's factors are printed. Larger sets scale X as the 60° table does.
  scaled_source: {document: judgement, at: "pair factors, scaled for more rows as NACHI's 60° table is"}

deep_groove:
  source: {document: koyo}
  f0: 13
  X: 0.56
  static: [0.6, 0.5]
  ratio: [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89]
  e: [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44]
  Y: [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00]

# Types whose factors belong to the part's own row. Each Y is a multiple of 1/e, as both follow from the contact angle,
# so any one of them gives the rest. `e` here is a typical value, for a row that gives none.
own_row:
  source: {document: judgement, at: "the row's own factors; any that it lacks follow from its contact angle"}
  tapered_pair: {X: 0.67, low: 1.125, high: 1.675}  # multiples of one row's Y
  models:
    tapered: {e: 0.37, X: 0.4, X0: 0.5, times_e: {Y: 0.6, Y0: 0.33}}
    spherical: {e: 0.3, X: 0.67, X0: 1, times_e: {Y2: 1.005, Y1: 0.675, Y0: 0.66}}
    self_aligning_ball: {e: 0.27, X: 0.65, X0: 1, times_e: {Y2: 0.975, Y1: 0.63, Y0: 0.66}}

# Rows on the two sides of a set. `preload` multiplies a pair's (NACHI table 5-2).
arrangements:
  single: {sides: [1, 0], words: single}
  DB: {sides: [1, 1], words: back-to-back pair (DB)}
  DF: {sides: [1, 1], words: face-to-face pair (DF)}
  DT: {sides: [2, 0], words: tandem pair (DT)}
  FFB: {sides: [2, 1], preload: 1.36, words: three-row set (FFB)}
  FFBB: {sides: [2, 2], preload: 2, words: four-row set (FFBB)}
  FFFB: {sides: [3, 1], preload: 1.57, words: four-row set (FFFB)}
preloads: {none: no preload, E: extra-light preload (E), L: light preload (L), M: medium preload (M), H: heavy preload (H)}

set_rating:
  ball: {rows: {1: 1, 2: 1.62, 3: 2.16, 4: 2.64}, source: {document: nachi-3205-5, at: "2-1"}}
  roller: {rows: {1: 1, 2: 1.71, 3: 2.35, 4: 2.94}, source: {document: judgement, at: "rows to the power 7/9, for line contact"}}

# XYS1 and W1 are 30° bearings with an axial rating.
radial_from_axial: {C: 0.76, C0: 0.33, source: {document: judgement, at: "axial rating restated by the 30° factors"}}

reliability:
  source: {document: iso-281}
  percent: [90, 95, 96, 97, 98, 99, 99.9, 99.95]
  a1: [1, 0.64, 0.55, 0.47, 0.37, 0.25, 0.093, 0.077]

modified_life:
  source: {document: iso-281}
  most: 50
  kappa: [0.1, 4]
  curves:
    ball: {base: 2.5671, power: 0.83, load_power: 0.3333333333333333, slope: 9.3, thrust: 3}
    roller: {base: 1.5859, power: 1, load_power: 0.4, slope: 9.185, thrust: 2.5}
  bands:
    - {below: 0.4, m: 0.054381, c: {ball: 2.2649, roller: 1.3993}}
    - {below: 1, m: 0.19087, c: {ball: 1.9987, roller: 1.2348}}
    - {below: .inf, m: 0.071739, c: {ball: 1.9987, roller: 1.2348}}

contamination:
  source: {document: judgement, at: the cautious end of each usual range}
  levels: {extreme_cleanliness: 1, high_cleanliness: 0.6, normal: 0.5, slight: 0.3, typical: 0.1, severe: 0.05, very_severe: 0}

# A mineral oil of viscosity index near 95: its viscosity at 100 °C against its grade, both in mm²/s.
viscosity_grades:
  source: {document: judgement, at: "a mineral oil of viscosity index near 95, by Walther's equation"}
  grade: [2, 10, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500]
  at_100: [0.95, 2.6, 4.3, 5.3, 6.7, 8.6, 11.1, 14.5, 18.7, 24, 30.4, 39, 50, 65]

# The least C0/P0. NTN has no row for shock: it has the load factor taken into the limit.
static_safety:
  nsk:
    source: {document: nsk-nrxt, at: permissible static load factor}
    least: {roller: {normal: 1.5, shock: 2, high: 3}, ball: {normal: 1.5, shock: 2, high: 3}}
  nachi:
    source: {document: nachi-3205-5, at: table 2-4}
    least: {roller: {normal: 1.5, shock: 2, high: 3}, ball: {normal: 1, shock: 1.5, high: 2}}
  ntn:
    source: {document: ntn-9013, at: table 4.2}
    least: {roller: {low: 1, normal: 1.5, high: 3}, ball: {low: 0.5, normal: 1, high: 2}}

grease_life:
  source: {document: nachi-3205-5, at: "6.2.3, eq. 5-1"}
  S_G: 0  # a long-life mineral grease

# Up to here a closed bearing's grease is taken to outlast it, where no formula gives a grease life (judgement).
easy_on_grease: {temperature: 80, speed_share: 0.6}

# With no printed speed limit, `speed_screen` (a trait) holds for grease and a cage.
# A part passes below `safe` of it. A contact seal has a screen of its own, in dm·n.
speed_screen: {oil: 1.5, full_complement: 0.5, safe: 0.5, contact_seal: 400000, source: {document: judgement, at: screening limit}}

raceway_hardness: {least: 58, most: 64, source: {document: ntn-9013, at: "6.3"}}
track_reference_hardness: 40
solid_lubricant: {least: -20, most: 80, source: {document: ntn-9013, at: "9, solid-lubricant bearings"}}

# The load that keeps the elements rolling, by the trait `least_load`: shares of C and of C0, and for a thrust bearing
# also (C0 / spin)² (n / 1000)² kN with C0 in kN, which stands in for the factor A that makers list by part.
# Below `slow` dm·n the elements have too little inertia to skid (judgement).
minimum_load:
  slow: 5000
  kinds:
    ball: {C: 0.01, source: &least {document: skf, at: minimum load}}
    roller: {C: 0.02, source: *least}
    spherical: {C0: 0.01, source: *least}
    follower: {C0: 0.0167, source: *least}
    thrust_ball: {C0: 0.001, spin: 440, source: &spin {document: judgement, at: "SKF's form of minimum thrust, with A estimated from C0"}}
    thrust_roller: {C0: 0.0005, spin: 3400, source: *spin}

# A small or light deep groove takes less thrust. An outside diameter below 1.57 d + 11 mm tells diameter series 7 to 1
# from 2 to 4, in any maker's table.
light_deep_groove: {share_of_C0: 0.25, bore_up_to: 12, outside_below: [1.57, 11], source: {document: skf, at: axial load carrying capacity}}
# With no shoulder behind it, a bearing on an adapter sleeve takes this many N for each mm² of B x d.
sleeve_thrust: {per_area: 3, source: {document: skf, at: bearings on an adapter sleeve}}

# Thrust on the ribs of an NJ or NUP, in kN: k1 C0 10⁴ / (n (d + D)) - k2 Fr, and at most what the ribs bear.
rib_thrust:
  source: {document: skf, at: "cylindrical roller bearings, axial load"}
  oil: [1.5, 0.15]
  grease: [1, 0.1]
  large_above: 50000  # mm² of pi B (d + D). Above it, 7.5 C0^(2/3) stands for C0.
  strength: {light: [0.0045, 1.5], other: [0.0023, 1.7]}  # k D^p; `light` is diameter series 2
  peak: 3
  share_of_radial: {safe: 0.4, most: 0.5}  # NTN's bound, and SKF's
  tilt_arcmin: 1

# The load factor of a linear bushing from this mean speed in m/s up: the lower end of each of THK's ranges.
linear_load_factor: {speed: [0, 0.25, 1, 2], factor: [1, 1.2, 1.5, 2], source: {document: thk}}

# A rough rating of a deep groove ball bearing, C = k h^a d^b with h the section height, fitted to NTN's table.
# The heavy series has h = 0.52 d + 5.5. Rules use it to tell a light duty from a heavy one before any part is tried.
ball_yardstick:
  {k: 110, a: 1.55, b: 0.28, heavy_section: [0.52, 5.5], X: 0.56, Y: 1.5, source: {document: judgement, at: size yardstick}}
# The proportions taken for a bearing that no table lists, as multiples of its bore, and its C0 as a share of C.
nominal_part: {D: 1.5, B: 0.3, C0: 0.65}
# Bores in mm. Those `between` the usual ones, as in 62/22, rank after them. From `in_fives_from` up, a remedy offers
# only multiples of 5: other bores are listed, but nobody redraws a shaft to get one.
usual_bores: {between: [22, 28, 32], in_fives_from: 20, source: {document: judgement, at: usual bores}}
