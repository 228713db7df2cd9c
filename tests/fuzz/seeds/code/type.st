STRUCT f AT %IX0.1 : ARRAY [1..2] OF INT (0..9) := [2(1)]; g : (On, Off) := On; END_STRUCT
