"""What each result is called, and how it is shown. Its unit is the end of its key."""

from __future__ import annotations

from ..basics.text import hours, say

_UNITS = {
    "_mm": "mm",
    "_deg": "°",
    "_rad_s": "rad/s",
    "_m_s2": "m/s²",
    "_m2": "m²",
    "_l": "l",
    "_kg": "kg",
    "_nm": "N·m",
    "_n": "N",
    "_w": "W",
    "_h": "h",
    "_hz": "Hz",
    "_g": "g",
    "_rpm": "rpm",
    "_s": "s",
    "_j": "J",
}


def _centred(title: str) -> str:
    return say("{title}, charge in the middle", title=title)


TITLES: dict[str, str] = {
    "volume_l": say("Volume"),
    "container_diameter_mm": say("Inside diameter"),
    "container_length_mm": say("Inside length"),
    "fork_length_mm": say("Fork length"),
    "pin_distance_min_mm": say("Pin distance, least"),
    "pin_distance_max_mm": say("Pin distance, greatest"),
    "shaft_distance_min_mm": say("Shaft distance, least"),
    "shaft_distance_max_mm": say("Shaft distance, greatest"),
    "stroke_mm": say("Stroke"),
    "rocker_length_mm": say("Rocker length"),
    "rocker_swing_deg": say("Rocker swing"),
    "pivot_depth_mm": say("Pivot, below the shafts"),
    "crank_radius_mm": say("Carrying crank's radius"),
    "bend_min_deg": say("Elbow's bend, least"),
    "bend_max_deg": say("Elbow's bend, greatest"),
    "cardan_angle_deg": say("Cardan angle"),
    "chain_base_min_mm": say("Tensioner's base, least"),
    "chain_base_max_mm": say("Tensioner's base, greatest"),
    "idler_height_min_mm": say("Idler's height, least"),
    "idler_height_max_mm": say("Idler's height, greatest"),
    "idler_travel_x_mm": say("Idler's travel along the guide"),
    "idler_travel_z_mm": say("Idler's travel across the guide"),
    "speed_ripple": say("Speed ripple from the sliding sprocket"),
    "crank_offset_mm": say("Crank offset"),
    "crank_length_mm": say("Crank length"),
    "drive_phase_deg": say("Shaft angle at which the drive is slowest"),
    "chain_links": say("Chain links"),
    "chain_centres_mm": say("Chain centre distance"),
    "belt_length_mm": say("Belt length"),
    "belt_centres_mm": say("Belt centre distance"),
    "motor_speed_rpm": say("Geared motor's output speed"),
    "mobility": say("Mobility by Somov–Malyshev"),
    "redundant_constraints": say("Redundant constraints by Somov–Malyshev"),
    "mobility_by_rank": say("Mobility by rank"),
    "redundant_constraints_by_rank": say("Redundant constraints by rank"),
    "driving_speed_min_rad_s": say("Driving shaft, slowest"),
    "driving_speed_max_rad_s": say("Driving shaft, fastest"),
    "driving_unevenness": say("Driving shaft, unevenness"),
    "driven_speed_min_rad_s": say("Driven shaft, slowest"),
    "driven_speed_max_rad_s": say("Driven shaft, fastest"),
    "driven_unevenness": say("Driven shaft, unevenness"),
    "pin1_acceleration_max_m_s2": say("Peak acceleration at pin 1"),
    "pin2_acceleration_max_m_s2": say("Peak acceleration at pin 2"),
    "acceleration_ratio": say("Peak acceleration, pin 2 over pin 1"),
    "pressure_angle_max_deg": say("Worst pressure angle"),
    "shaft_torque_max_nm": _centred(say("Peak shaft torque")),
    "shaft_torque_worst_nm": say("Peak shaft torque, charge at the worse end"),
    "motor_torque_max_nm": _centred(say("Peak motor torque")),
    "motor_power_max_w": _centred(say("Peak motor power")),
    "motor_power_rms_w": _centred(say("RMS motor power")),
    "motor_power_mean_w": _centred(say("Mean motor power")),
    "motor_rating_w": say("Motor rating to buy"),
    "chain_pull_max_n": _centred(say("Peak chain pull")),
    "joint_force_max_n": _centred(say("Greatest joint force")),
    "shaking_force_max_n": _centred(say("Peak shaking force")),
    "bearing_life_min_h": say("Shortest bearing life"),
    "fatigue_safety_min": say("Least safety factor in fatigue"),
    "frame_mass_kg": say("Mass of the frame"),
    "filament_mass_kg": say("Filament, with the jigs"),
    "bush_life_min_h": say("Shortest life of a bush or slide"),
    "deflection_max_mm": say("Greatest deflection of the container"),
    "natural_frequency_hz": say("First natural frequency"),
    "clearance_needed_mm": say("Clearance needed"),
    "charge_acceleration_max_g": say("Peak acceleration along the container"),
    "loose_charge_factor": say("Allowance for a loose charge, on its force"),
    "loose_charge_force_n": say("Peak force allowed for a loose charge"),
    "loose_charge_power_w": say("Mean power allowed for a loose charge"),
    "play_needed_mm": say("Play needed in the joints"),
    "spare_travel_mm": say("Spare travel needed"),
    "spare_bend_deg": say("Spare bend needed"),
    "filling_angle_deg": say("Shaft angle for filling"),
    "emptying_angle_deg": say("Shaft angle for emptying"),
    "holding_torque_nm": say("Torque on the shaft lock"),
    "hand_force_n": say("Force that a hand key takes"),
    "brake_torque_nm": say("Brake, at the motor's output"),
    "inching_speed_rpm": say("Inching speed"),
    "bin_width_mm": say("Bin, width"),
    "bin_depth_mm": say("Bin, depth"),
    "bin_height_mm": say("Bin, height"),
    "clamp_force_n": say("Force of the straps or the lid's clamp"),
    "smallest_jar_diameter_mm": say("Narrowest jar that the straps hold"),
    "smallest_jar_height_mm": say("Lowest jar that needs no block"),
    "envelope_x_min_mm": say("Swept envelope, least X"),
    "envelope_y_min_mm": say("Swept envelope, least Y"),
    "envelope_z_min_mm": say("Swept envelope, least Z"),
    "envelope_x_max_mm": say("Swept envelope, greatest X"),
    "envelope_y_max_mm": say("Swept envelope, greatest Y"),
    "envelope_z_max_mm": say("Swept envelope, greatest Z"),
    "base_width_mm": say("Width on the floor"),
    "base_depth_mm": say("Depth on the floor"),
    "footprint_m2": say("Footprint"),
    "mass_kg": say("Mass, empty"),
    "part_count": say("Parts"),
}


def split(key: str) -> tuple[str, str]:
    """A result's key without its unit, and the unit."""
    for ending, unit in _UNITS.items():
        if key.endswith(ending):
            return key[: -len(ending)], unit
    return key, ""


def figure(value: float) -> str:
    """Four significant digits, and no exponent for anything a machine has."""
    if abs(value) >= 1e12:
        return f"{value:.3g}"
    return f"{float(f'{value:.4g}'):.0f}" if abs(value) >= 1e4 else f"{round(value, 4) + 0.0:.4g}"


def show(key: str, value: float) -> str:
    unit = split(key)[1]
    if unit == "h":
        return hours(value)
    return f"{figure(value)}{' ' if unit not in ('', '°') else ''}{unit}"
