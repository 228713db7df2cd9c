subdir('paint')
subdir('report')
subdir('canvas')

widget_sources = []
subdir('code')
subdir('panels')
subdir('timeline')

widget_uses = [canvas_dep, dependency('gtksourceview-5', version: '>= 5.4', include_type: 'system')]
widgets_dep = declare_dependency(
  link_with: static_library('widgets', widget_sources, dependencies: widget_uses),
  dependencies: widget_uses)
