subdir('editor')
subdir('cli')
