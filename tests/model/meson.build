subdir('format')
subdir('project')
