(* A random chart, seed 201600 *)
TYPE
  Phase : (Idle, Slow, Fast, Fault);
  Point : STRUCT
    px : INT := 3;
    py : INT;
  END_STRUCT;
  Entry : STRUCT
    total : INT := 10;
    ok : BOOL;
    pos : Point;
  END_STRUCT;
END_TYPE

PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    rtrig_1_q : BOOL;
    ftrig_2_q : BOOL;
    span : TIME;
    seeTab0 : INT;
    seeTab1 : INT;
    seeTab2 : INT;
    seeTab3 : INT;
    seeTab4 : INT;
    seeOff : INT;
    seeGrid : INT;
    seeMarks : BOOL;
    seeTotal : INT;
    seePos : INT;
    seeOld : INT;
    seeOk : BOOL;
    seeMode : INT;
    rtrig_1 : R_TRIG;
    ftrig_2 : F_TRIG;
    mode : Phase;
    rec : Entry := (total := 4);
    old : Entry;
    tab : ARRAY [0..4] OF INT := [2(7), 3(1)];
    off : ARRAY [-2..2] OF INT;
    grid : ARRAY [1..2, 1..3] OF INT := [1, 2, 3, 4, 5, 6];
    marks : ARRAY [1..4] OF BOOL;
  END_VAR

  INITIAL_STEP St0:
    Act3(S);
    Out5(N);
    Out5(N);
    Always(S);
  END_STEP

  STEP St1:
    Out1(N);
    Act3(R);
  END_STEP

  STEP St2:
    Act1(P1);
    Out3(L, T#400ms);
    Act6(N);
    Act5(P1);
    Out1(N);
  END_STEP

  STEP St3:
    Out1(N);
    Act7(P0);
  END_STEP

  STEP St4:
    Out3(P0);
    Act2(P0);
    Act4(P0);
  END_STEP

  STEP St5:
    Act4(DS, T#333ms);
    Out3(L, T#200ms);
  END_STEP

  STEP St6:
    Out4(D, T#333ms);
    Act4(N);
  END_STEP

  STEP St7:
    Act4(R);
    Out2(P);
    Out5(N);
  END_STEP

  STEP St8:
  END_STEP

  STEP St9:
    Act3(S);
  END_STEP

  TRANSITION FROM St9 TO St0
    := inC AND St9.X OR inB AND NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St5 TO St6
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := St7.T >= T#600ms;
  END_TRANSITION

  TRANSITION FROM (St3, St6) TO St7
    := inA AND St5.X OR inB AND inC;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St4)
    := (mode = Idle OR St0.T >= T#500ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St5 TO St5
    := NOT inB AND rtrig_1.Q;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := inB;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inA AND grid[2, (num2 MOD 3 + 3) MOD 3 + 1] < num1 OR NOT inB AND NOT inA;
  END_TRANSITION

  ACTION Act7:
    tab[4] := (rec.pos.px - num1) * 8;
    CASE rec.pos.py MOD 8 OF
      0:
        old.pos := rec.pos;
      1, 2:
        IF inA THEN mode := Idle; ELSE mode := Slow; END_IF;
      3..5:
        rtrig_1(CLK := NOT Out2, Q => rtrig_1_q);
    ELSE
      num3 := num2 - old.total;
    END_CASE;
    num3 := ((num3 * 5) - (-4)) + (tab[4] + (num3 + tab[(num3 MOD 5 + 5) MOD 5]));
    CASE num3 MOD 8 OF
      1:
        num1 := num3 + (-23610);
      2:
        old.ok := NOT old.ok;
      7:
        flag1 := NOT (mode <> Phase#Fast AND NOT St8.X);
    END_CASE;
    rec.total := grid[(num1 MOD 2 + 2) MOD 2 + 1, (numIn MOD 3 + 3) MOD 3 + 1] - num2;
    flag2 := (inC) XOR (inB);
  END_ACTION

  ACTION Act2:
    IF inA OR St7.T < T#70ms THEN
      num3 := (rec.pos.py - (-1)) + INT#0;
    ELSIF NOT flag3 THEN
      num2 := (old.pos.px - numIn) - 9;
      IF NOT inD OR St1.T <= T#250ms THEN
        IF NOT inC THEN mode := Fast; ELSE mode := Idle; END_IF;
        IF inA THEN mode := Slow; ELSE mode := Phase#Fault; END_IF;
      ELSE
        ftrig_2(CLK := NOT inD);
        ftrig_2_q := ftrig_2.Q;
      END_IF;
    END_IF;
    CASE mode OF
      Idle:
        num2 := (numIn - num3) - 9;
      Slow, Fast:
        num1 := -num1;
    ELSE
      IF NOT inB THEN mode := Fast; ELSE mode := Slow; END_IF;
    END_CASE;
    rec.pos.px := rec.pos.px + 100;
    flag3 := mode = Phase#Fast;
  END_ACTION

  ACTION Act4:
    span := St4.T;
    grid[2, (num1 MOD 3 + 3) MOD 3 + 1] := -off[0];
    IF NOT inB THEN mode := Slow; ELSE mode := Phase#Fault; END_IF;
    old.pos := rec.pos;
    grid[(num1 MOD 2 + 2) MOD 2 + 1, 1] := off[-1] MOD 6;
    rtrig_1(CLK := NOT inB);
    rtrig_1_q := rtrig_1.Q;
  END_ACTION

  ACTION Act6:
    span := St4.T + St2.T;
    span := St7.T + St0.T;
    IF NOT Out1 THEN
      ftrig_2(CLK := inA);
      ftrig_2_q := ftrig_2.Q;
    ELSIF NOT (rtrig_1.Q AND rtrig_1.Q) THEN
      IF inC THEN mode := Fast; ELSE mode := Slow; END_IF;
    ELSE
      num3 := -rec.pos.px;
    END_IF;
    marks[2] := NOT (ftrig_2.Q AND rtrig_1.Q);
    ftrig_2(CLK := grid[2, 1] < INT#8, Q => ftrig_2_q);
  END_ACTION

  ACTION Act1:
    rtrig_1(CLK := NOT inD);
    rtrig_1_q := rtrig_1.Q;
    tab[4] := tab[4] + 1;
    off[(numIn MOD 5 + 5) MOD 5 - 2] := ((-rec.pos.px) MOD (num3 MOD 4 + 5)) + (-2);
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
    seeTotal := rec.total;
    seePos := rec.pos.px - rec.pos.py;
    seeOld := old.total + old.pos.px;
    seeOk := rec.ok;
    CASE mode OF
      Idle: seeMode := 0;
      Slow: seeMode := 1;
      Fast: seeMode := 2;
    ELSE
      seeMode := 3;
    END_CASE;
  END_ACTION

  ACTION Act3:
    old.total := numIn + old.total;
    rtrig_1(CLK := inA);
    rtrig_1_q := rtrig_1.Q;
    IF inA THEN mode := Fast; ELSE mode := Slow; END_IF;
  END_ACTION

  ACTION Act5:
    ftrig_2(CLK := ftrig_2.Q);
    ftrig_2_q := ftrig_2.Q;
    old := rec;
  END_ACTION
END_PROGRAM
