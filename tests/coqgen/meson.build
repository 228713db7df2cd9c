subdir('search')
subdir('circuit')
subdir('proof')
