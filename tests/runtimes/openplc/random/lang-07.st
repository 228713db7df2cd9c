(* A random chart, seed 200600 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT := 5;
    num2 : INT := 1;
    num3 : INT := INT#9;
    span : TIME;
    seeTab0 : INT;
    seeTab1 : INT;
    seeTab2 : INT;
    seeTab3 : INT;
    seeTab4 : INT;
    seeOff : INT;
    seeGrid : INT;
    seeMarks : BOOL;
    tab : ARRAY [0..4] OF INT := [5, 4, 3, 2, 1];
    off : ARRAY [-2..2] OF INT;
    grid : ARRAY [1..2, 1..3] OF INT := [1, 2, 3, 4, 5, 6];
    marks : ARRAY [1..4] OF BOOL;
  END_VAR

  INITIAL_STEP St0:
    Out3(S);
    Act1(DS, T#50ms);
    Always(S);
  END_STEP

  STEP St1:
    Act1(N);
    Out3(D, T#1200ms);
  END_STEP

  STEP St2:
    Out4(R);
    Out4(DS, T#600ms);
    Out2(N);
    Act1(R);
  END_STEP

  STEP St3:
    Out4(R);
    Act4(SL, T#30ms);
    Act5(N);
  END_STEP

  STEP St4:
    Act2(R);
    Act6(N);
    Act2(S);
    Act2(S);
    Out3(S);
  END_STEP

  STEP St5:
    Act6(SD, T#1s);
    Act3(D, T#100ms);
    Out3(R);
    Act4();
    Act6(R);
  END_STEP

  STEP St6:
    Out1(N);
    Act6(L, T#120ms);
  END_STEP

  STEP St7:
    Out2(N);
    Act1(N);
    Out1(R);
  END_STEP

  TRANSITION FROM St2 TO St4
    := inC AND NOT inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO (St1, St2)
    := (Out3 OR St0.T > T#1500ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St0 TO St0
    := inB AND inB;
  END_TRANSITION

  TRANSITION FROM (St1, St5) TO St6
    := inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St0
    := inC AND (off[(num2 MOD 5 + 5) MOD 5 - 2] MOD 8) > tab[(num2 MOD 5 + 5) MOD 5] OR NOT inB AND inA;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := Out2 OR St4.T >= T#250ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := St4.X OR St6.T > T#150ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St0 TO St7
    := (NOT inA AND NOT marks[(num2 MOD 4 + 4) MOD 4 + 1]) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St5
    := inA AND (tab[(num3 MOD 5 + 5) MOD 5] - numIn) >= num3 OR inA AND inB;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := inC AND inB;
  END_TRANSITION

  ACTION Act1:
    span := St0.T;
    off[-1] := tab[(num1 MOD 5 + 5) MOD 5] MOD 9;
    marks[1] := NOT (grid[1, (numIn MOD 3 + 3) MOD 3 + 1] > grid[(num1 MOD 2 + 2) MOD 2 + 1, 2] AND off[(num2 MOD 5 + 5) MOD 5 - 2] >= numIn);
    num2 := grid[(numIn MOD 2 + 2) MOD 2 + 1, (num3 MOD 3 + 3) MOD 3 + 1] + numIn;
  END_ACTION

  ACTION Act2:
    tab[(numIn MOD 5 + 5) MOD 5] := tab[(numIn MOD 5 + 5) MOD 5] - 7;
    off[0] := off[0] + 3;
  END_ACTION

  ACTION Act3:
    off[0] := off[0] - 9000;
  END_ACTION

  ACTION Act4:
    IF NOT ((off[-2] - off[-1]) <= 12 AND inB) THEN
      num3 := (grid[2, (numIn MOD 3 + 3) MOD 3 + 1] + INT#12) - 2;
      tab[(num2 MOD 5 + 5) MOD 5] := num1 + INT#-4;
    END_IF;
    flag3 := NOT flag3;
    grid[(numIn MOD 2 + 2) MOD 2 + 1, (numIn MOD 3 + 3) MOD 3 + 1] := (grid[(num3 MOD 2 + 2) MOD 2 + 1, (num1 MOD 3 + 3) MOD 3 + 1] + 5) + 1;
  END_ACTION

  ACTION Act5:
    IF NOT (Out3 AND NOT St6.X) THEN
      marks[(num1 MOD 4 + 4) MOD 4 + 1] := NOT flag3 OR NOT St3.X;
      num3 := ((num3 MOD 9) + (off[(numIn MOD 5 + 5) MOD 5 - 2] * tab[4])) - (off[2] + tab[(num2 MOD 5 + 5) MOD 5]);
    ELSE
      grid[(num2 MOD 2 + 2) MOD 2 + 1, (num1 MOD 3 + 3) MOD 3 + 1] := grid[(num2 MOD 2 + 2) MOD 2 + 1, (num1 MOD 3 + 3) MOD 3 + 1] + 3;
    END_IF;
    IF NOT inA THEN
      flag1 := NOT marks[(num2 MOD 4 + 4) MOD 4 + 1];
    ELSE
      flag2 := inC OR NOT marks[4];
      grid[1, (num1 MOD 3 + 3) MOD 3 + 1] := grid[1, (num1 MOD 3 + 3) MOD 3 + 1] - 1;
    END_IF;
    tab[4] := -off[2];
    num1 := (off[-2] + INT#-4) + 5;
  END_ACTION

  ACTION Act6:
    IF St6.T >= T#300ms AND NOT St1.X THEN
      num3 := (num2 - 3073) * 3;
    ELSE
      flag1 := ((-num3) <= num1) XOR (NOT inB);
      marks[4] := inA;
    END_IF;
    grid[(num1 MOD 2 + 2) MOD 2 + 1, (num1 MOD 3 + 3) MOD 3 + 1] := numIn / 6;
  END_ACTION

  ACTION Always:
    seeTab0 := tab[0];
    seeTab1 := tab[1];
    seeTab2 := tab[2];
    seeTab3 := tab[3];
    seeTab4 := tab[4];
    seeOff := off[-2] + off[-1] * 2 + off[0] * 3 + off[1] * 5 + off[2] * 7;
    seeGrid := grid[1, 1] + grid[1, 2] * 2 + grid[1, 3] * 3 + grid[2, 1] * 5 + grid[2, 2] * 7 + grid[2, 3] * 11;
    seeMarks := marks[1] XOR marks[2] XOR marks[3] XOR marks[4];
  END_ACTION
END_PROGRAM
