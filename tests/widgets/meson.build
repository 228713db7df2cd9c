subdir('code')
subdir('timeline')
subdir('paint')
