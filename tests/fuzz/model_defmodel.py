"""First inputs for the fuzz target of the same name."""
from grid_writers import component, date, deformation_model


def seeds():
    box = (0, 0, 2, 2)
    parameters = {"model": [{"epoch": date(year), "scale_factor": 2} for year in (2000, 2010)], "before_first": "zero",
                  "after_last": "linear", "reference_epoch": date(2000), "step_epoch": date(2010),
                  "end_epoch": date(2020), "relaxation_constant": 2, "before_scale_factor": 0,
                  "initial_scale_factor": 1, "final_scale_factor": 3}
    return [deformation_model(box, component("null", box, "3d", {"type": kind, "parameters": parameters}, method))
            for kind in ("velocity", "step", "reverse_step", "piecewise", "exponential")
            for method in ("bilinear", "geocentric_bilinear")]
