canvas_uses = [paint_dep, dependency('gtk4', version: '>= 4.8', include_type: 'system')]
canvas_sources = files('actions.c', 'canvas.c', 'commands.c', 'describe.c', 'find-bar.c', 'menu.c', 'pointer.c',
  'requests.c', 'selection.c', 'tool-band.c', 'tool-link.c', 'tool-map.c', 'tool-move.c', 'tool-pan.c',
  'tool-place.c', 'transfer.c', 'viewport.c')
canvas_dep = declare_dependency(
  link_with: static_library('canvas', canvas_sources, dependencies: canvas_uses),
  dependencies: canvas_uses)
