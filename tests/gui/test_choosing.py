from window import answering, click, field, finish, press, settled, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.qt import QtWidgets

OK = QtWidgets.QMessageBox.Ok


def choose(*answers):
    with answering(*answers) as said:
        click(widget("TurbulaChooseForMe"))
    settled()
    return said


def test_it_keeps_the_clicked_mechanism_and_what_was_typed(document):
    press("NewMachine")
    type_into(field("volume"), "1")
    click(widget("TurbulaChoose_base"))
    settled()
    assert [widget(f"TurbulaKeep_{n}").isChecked() for n in ("mechanism", "drive")] == [True, False]
    choose(("TurbulaProgress", lambda dialog: dialog.cancel()))
    assert widget("TurbulaChoose_slotted-link").isChecked()

    (said,) = choose(OK)
    finish("Ok")
    design = turbula.design_of(document.Turbula)
    expected = turbula.recommend(mechanism="base", volume=1, vessel="jar")
    assert design.inputs == expected.inputs
    assert design.inputs["drive"] != "slotted-link"
    assert "speed" not in design.given
    assert f"{design.results['mass_kg']:.1f} kg" in said.splitlines()[0]
    assert expected.runners_up[0].reason in said


def test_it_keeps_what_a_machine_has_set_and_what_an_expression_sets(document):
    machine = turbula.make_machine(document, mechanism="base", drive="slotted-link", volume=1)
    machine.setExpression("Mechanism", "<<base>>")
    machine.setExpression("ChargeMass", "0.2 kg * 2")
    document.recompute()
    assert machine.ViewObject.Proxy.doubleClicked(machine.ViewObject)
    settled()
    assert not widget("TurbulaKeep_mechanism").isEnabled()
    assert "are kept" in choose(OK)[0]
    widget("TurbulaKeep_drive").click()
    choose(OK)
    finish("Ok")
    expected = turbula.recommend(mechanism="base", volume=1, charge_mass=0.4)
    assert turbula.design_of(machine).inputs == expected.inputs
    assert {name for name, _ in machine.ExpressionEngine} == {"Mechanism", "ChargeMass"}
