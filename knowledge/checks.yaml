# How each check reads. `says` takes the value and the limit.
# `leads_to` is the relation of the type graph to follow when it fails; `asks` the request key that would settle it when
# it is unknown; `of_form` marks a check that no other size of the same form would pass either.
# `adds_up` marks one to which every step of a duty adds; a few steps are enough to fail any other.
# For the search through a series: a margin rises no faster than C to the power `grows`, and one that `fades` does not
# recover once it falls as the bore rises.
life: {title: Fatigue life, unit: h, says: "{value} against {limit} asked", leads_to: stronger, grows: 6, adds_up: true}
modified_life: {title: Modified life, unit: h, says: "{value} against {limit} asked", leads_to: stronger, grows: 15, adds_up: true}
static_safety: {title: Static safety, says: "{value} against at least {limit}", leads_to: stronger, grows: 3}
speed: {title: Speed, unit: rpm, says: "{value} against {limit} allowed", leads_to: faster, fades: true}
axial_limit: {title: Axial limit load, unit: N, says: "{value} against {limit} allowed", leads_to: stronger}
track_capacity: {title: Track capacity, unit: N, says: "{value} against {limit} allowed", leads_to: stronger, asks: track_hardness}
stud_strength: {title: Stud strength, unit: N, says: "{value} against {limit} allowed", leads_to: stronger}
ring_strength: {title: Outer ring strength, unit: N, says: "{value} against {limit} allowed", leads_to: stronger}
axial_stiffness: {title: Axial stiffness, unit: N/µm, says: "{value} against {limit} asked", leads_to: stiffer, grows: 1.5}
preload_liftoff: {title: Preload lift-off, unit: N, says: "{value} of thrust against {limit} at lift-off"}
minimum_load: {title: Minimum load, unit: N, says: "{value} against at least {limit}"}
grease_life: {title: Grease life, unit: h, says: "{value} against {limit} asked", asks: temperature, fades: true, adds_up: true}
lubricant_film: {title: Lubricant film, says: "viscosity ratio κ {value} against at least {limit}"}
operating_clearance: {title: Operating clearance, unit: µm, says: "{value} against at least {limit}"}
ring_fit: {title: Ring fit, unit: µm, says: "{value} of mean interference against at least {limit}"}
radial_stiffness: {title: Radial stiffness, unit: N/µm, says: "{value} against {limit} asked", leads_to: stiffer, grows: 1.5}
critical_speed: {title: Critical speed, unit: rpm, says: "{value} against {limit} allowed"}
spacing: {title: Bearing spacing, unit: mm, says: "{value} against at least {limit}"}
misalignment: {title: Misalignment, unit: rad, says: "{value} against {limit} allowed", leads_to: alternative, of_form: true}
temperature: {title: Temperature, unit: °C, says: "{value} against a limit of {limit}", of_form: true}
raceway_hardness: {title: Shaft hardness, unit: HRC, says: "{value} against at least {limit}", asks: shaft_hardness, of_form: true}
load_direction: {title: Load direction, leads_to: alternative}
envelope: {title: Size, unit: mm, says: "{value} against {limit}", leads_to: slimmer}
precision_class: {title: Precision class}
arrangement: {title: Arrangement}
suitability: {title: Suitability, of_form: true}
