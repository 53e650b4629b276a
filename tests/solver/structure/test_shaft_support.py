import pytest

from TurbulaWorkbench.solver.structure.shafts import support_factors


def test_the_stress_gradient_in_torsion_is_half_that_in_bending():
    """DIN 743-2: n = 1 + √(G′·mm) · 10^−(0.33 + σ/712 MPa), with G′ = 2.3/r and 1.15/r. At
    477.04 MPa the last factor is a tenth."""
    assert support_factors(2.3, 477.04)[0] == pytest.approx(1.1)
    assert support_factors(1.15, 477.04)[1] == pytest.approx(1.1)
    assert support_factors(1.15 / 4, 477.04)[1] == pytest.approx(1.2)
