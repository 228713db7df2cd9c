TYPE Five : INT := 5; Mode : (Off, Auto); Preset : Mode := Auto; END_TYPE

FUNCTION Unset : Preset
  VAR_INPUT ignored : INT; END_VAR
  ;
END_FUNCTION

FUNCTION Fill : INT
  VAR_IN_OUT cell : INT; END_VAR
  cell := 5;
END_FUNCTION

FUNCTION_BLOCK Holder
  VAR_OUTPUT held : INT; END_VAR
  VAR unused : INT := Fill(held); END_VAR
  held := 0;
END_FUNCTION_BLOCK

PROGRAM P
  VAR CONSTANT Len : INT := 3; END_VAR
  VAR
    sevens : ARRAY [1..3] OF INT := [Len(7)];
    gaps : ARRAY [1..3] OF Five := [1, 2()];
    rows : ARRAY [1..2, 1..2] OF Five := [[1, 2]];
    holder : Holder;
    seen : INT; is_auto : BOOL;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    is_auto := Unset(1) = Mode.Auto;
    seen := holder.held; holder();
  END_ACTION
END_PROGRAM
