"""Plots as widgets."""

from __future__ import annotations

from itertools import cycle
from typing import Any

import numpy as np

from ...export.pictures.plots import DARK, DOT, FONT, LIGHT, WASH, Area, Chart, Dot, Line, Mark
from ...solver import results
from ...solver.design import Design
from ...solver.studies.curves import Plot, turn_plots
from ..qt import Qt, QtCore, QtGui, QtWidgets, flags, is_dark, translated


def _paint(painter: Any, mark: Mark, ink: str) -> None:
    """Not by way of SVG, for which some builds of Qt have no reader."""
    colour = QtGui.QColor(getattr(mark, "colour", ink))
    painter.setPen(colour)
    if isinstance(mark, Line):
        pen = QtGui.QPen(QtGui.QBrush(colour), mark.width, Qt.SolidLine, Qt.FlatCap)
        if mark.dashes:
            pen.setDashPattern([length / mark.width for length in mark.dashes])
        painter.setPen(pen)
        painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in mark.points]))
    elif isinstance(mark, Dot):
        painter.setBrush(colour)
        painter.drawEllipse(QtCore.QPointF(mark.x, mark.y), DOT, DOT)
    elif isinstance(mark, Area):
        colour.setAlphaF(WASH)
        painter.fillRect(QtCore.QRectF(*mark[:4]), colour)
    else:
        font = painter.font()
        font.setPixelSize(FONT)
        font.setBold(mark.bold)
        painter.setFont(font)
        back = {"start": 0, "middle": 0.5, "end": 1}[mark.anchor]
        x = mark.x - back * painter.fontMetrics().horizontalAdvance(mark.text)
        painter.drawText(QtCore.QPointF(x, mark.y), mark.text)


class PlotView(QtWidgets.QWidget):
    """It is drawn once for each size and theme; moving the cursor only copies that."""

    #: A value of x that the user has pointed at.
    picked = QtCore.Signal(float)

    def __init__(self, plot: Plot | None = None) -> None:
        super().__init__()
        self.setMinimumSize(260, 215)
        self.plot, self.cursor_at = plot, None
        self._drawn: tuple[object, Chart, Any] | None = None

    def show_plot(self, plot: Plot) -> None:
        self.plot, self._drawn = plot, None
        self.update()

    def move_cursor(self, x: Any) -> None:
        self.cursor_at = x
        self.update()

    def chart(self) -> tuple[Chart, Any]:
        assert self.plot
        look = self.width(), self.height(), is_dark(self), self.devicePixelRatioF()
        if not self._drawn or self._drawn[0] != look:
            theme = DARK if look[2] else LIGHT
            chart = Chart(self.plot, look[0], look[1], theme, translated)
            image = QtGui.QImage(self.size() * look[3], QtGui.QImage.Format_ARGB32_Premultiplied)
            image.setDevicePixelRatio(look[3])
            image.fill(0)
            painter = QtGui.QPainter(image)
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            for mark in chart.marks():
                _paint(painter, mark, theme.ink)
            painter.end()
            self._drawn = look, chart, image
        return self._drawn[1:]

    def paintEvent(self, _event: Any) -> None:
        if not self.plot:
            return
        (chart, image), painter = self.chart(), QtGui.QPainter(self)
        painter.drawImage(0, 0, image)
        if self.cursor_at is not None:
            x = round(float(chart.x_at(self.cursor_at)))
            theme, right = DARK if is_dark(self) else LIGHT, round(chart.right)
            painter.setPen(QtGui.QColor(theme.ink))
            painter.drawLine(x, round(chart.top), x, round(chart.bottom))
            solid = (curve for curve in self.plot.curves if not curve.dashed)
            for curve, colour in reversed(list(zip(solid, cycle(theme.curves)))):
                value = float(np.interp(self.cursor_at, self.plot.x, curve.values))
                reading = results.figure(float(f"{value:.3g}"))
                painter.setPen(QtGui.QColor(colour))
                painter.drawText(0, 2, right, 18, flags(Qt.AlignRight), reading)
                right -= painter.fontMetrics().horizontalAdvance(f"  {reading}")
        painter.end()

    def mousePressEvent(self, event: Any) -> None:
        if self.plot:
            spot = event.position() if hasattr(event, "position") else event.pos()
            self.picked.emit(self.chart()[0].value_at(spot.x()))

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)


class TurnPlots(QtWidgets.QScrollArea):
    """All the plots of a design over one turn, with one cursor. They are made when first seen."""

    picked = QtCore.Signal(float)

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.views: dict[str, PlotView] = {}
        self._waiting: Design | None = None
        self._cursor: float | None = None
        body = QtWidgets.QWidget()
        self._column = QtWidgets.QVBoxLayout(body)
        self._column.setContentsMargins(0, 0, 0, 0)
        self.setWidget(body)

    def show_design(self, design: Design) -> None:
        self._waiting = design
        if self.isVisible():
            self._fill()

    def showEvent(self, event: Any) -> None:
        self._fill()
        super().showEvent(event)

    def _fill(self) -> None:
        design, self._waiting = self._waiting, None
        if design is None:
            return
        for view in self.views.values():
            view.setParent(None)
        plots = turn_plots(design, in_rpm=True)
        self.views = {name: PlotView(plot) for name, plot in plots.items()}
        for name, view in self.views.items():
            view.setObjectName(f"TurbulaPlot_{name}")
            view.picked.connect(self.picked.emit)
            self._column.addWidget(view)
        self.move_cursor(self._cursor)

    def move_cursor(self, shaft_angle: float | None) -> None:
        self._cursor = shaft_angle
        for view in self.views.values():
            view.move_cursor(shaft_angle)
