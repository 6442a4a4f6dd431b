"""A scene's paths as SVG. Labels are set by the format that shows it, in its own type."""

from collections.abc import Mapping

from .scene import Path, Scene


def _path(path: Path, height: float, colours: Mapping[str, str]) -> str:
    points = " ".join(f"{x:.2f},{height - y:.2f}" for x, y in path.points)
    style = f"fill='{colours[path.fill] if path.fill else 'none'}'"
    if path.stroke:
        style += f" stroke='{colours[path.stroke]}' stroke-width='{path.width}'"
    if path.dashes:
        style += f" stroke-dasharray='{' '.join(map(str, path.dashes))}'"
    return f"<{'polygon' if path.closed else 'polyline'} points='{points}' {style}/>"


def svg_paths(scene: Scene, colours: Mapping[str, str]) -> str:
    paths = "".join(_path(path, scene.height, colours) for path in scene.paths)
    return f"<g stroke-linejoin='round'>{paths}</g>"


def svg(scene: Scene, colours: Mapping[str, str]) -> str:
    box = f"0 0 {scene.width:.2f} {scene.height:.2f}"
    return f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='{box}'>{svg_paths(scene, colours)}</svg>"
