(* A random chart, seed 1600 *)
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
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Act10(P);
    Out6(N);
  END_STEP

  STEP St1:
    Act10(N);
    Out5(P);
    Out2(N);
  END_STEP

  STEP St2:
    Out2(R);
    Out1(N);
    Act1(P);
    Act10(R);
    Out5(P);
  END_STEP

  STEP St3:
    Out2(N);
    Out1(N);
    Act1(N);
    Act7(N);
  END_STEP

  STEP St4:
  END_STEP

  STEP St5:
    Out1(S);
  END_STEP

  STEP St6:
    Act1(N);
    Out8(N);
    Out1(R);
  END_STEP

  STEP St7:
    Act9(P);
    Out8(R);
  END_STEP

  STEP St8:
    Act9(S);
  END_STEP

  STEP St9:
    Act6(N);
    Act12(P);
    Act9(R);
  END_STEP

  STEP St10:
    Act2(S);
    Act3(N);
    Act8(N);
  END_STEP

  STEP St11:
    Act2(R);
    Act3(N);
    Act8(N);
  END_STEP

  STEP St12:
    Out7(N);
  END_STEP

  STEP St13:
    Act4(N);
  END_STEP

  STEP St14:
    Out4(N);
    Out3(N);
  END_STEP

  STEP St15:
    Out3(N);
    Out4(P);
    Act5(N);
    Act11(S);
  END_STEP

  STEP St16:
    Out4(N);
    Act11(R);
  END_STEP

  STEP St17:
    Out5(N);
    Out3(N);
  END_STEP

  STEP St18:
    Out6(N);
    Act8(P);
  END_STEP

  STEP St19:
    Out6(N);
  END_STEP

  TRANSITION (PRIORITY := 5) FROM St0 TO St1
    := inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St7 TO St8
    := num1 = 12 OR St7.T > T#1500ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St15 TO St15
    := inB AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St16 TO St17
    := NOT inB AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := NOT inA OR NOT inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St11 TO St11
    := NOT inA AND inB;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := inB AND num3 <= (-3) OR inB AND inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St7 TO St6
    := inB AND numIn <> 7;
  END_TRANSITION

  TRANSITION FROM St5 TO St9
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St14 TO (St15, St18)
    := St14.T >= T#600ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St9 TO St13
    := num3 < num3 OR St9.T > T#70ms;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := St13.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St11 TO St12
    := inB OR inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St0 TO St3
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St12 TO St14
    := inB AND NOT flag3 OR NOT inC AND inA;
  END_TRANSITION

  TRANSITION FROM (St17, St18) TO St19
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO St6
    := numIn < num2 OR St0.T >= T#500ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inA AND St4.T >= T#750ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St9
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := num1 >= num2 OR St3.T >= T#1200ms;
  END_TRANSITION

  TRANSITION FROM St19 TO St0
    := flag1 OR St19.T >= T#50ms;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := flag3 OR St8.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St15 TO St16
    := inB AND Out5 OR inA AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St9 TO St10
    := NOT inB AND inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St16 TO St15
    := NOT inB AND inB;
  END_TRANSITION

  ACTION Act1:
    num3 := num3 - (-4028);
  END_ACTION

  ACTION Act2:
    num1 := (numIn + num3) + (-4);
  END_ACTION

  ACTION Act3:
    flag3 := inC OR (numIn / 5) >= (-3);
    num2 := num3 + num2;
    num1 := num1 + 9000;
  END_ACTION

  ACTION Act4:
    IF numIn > num1 OR NOT Out8 THEN
      flag3 := inA;
      num1 := num1 + num2;
    ELSIF St12.T < T#500ms OR flag3 THEN
      num2 := (numIn * 7) / 8;
      num2 := num2 + 100;
    END_IF;
  END_ACTION

  ACTION Act5:
    num2 := num1 + numIn;
    num1 := num3 - numIn;
  END_ACTION

  ACTION Act6:
    num1 := num2 / (numIn MOD 4 + 5);
    IF numIn <> 5 THEN
      num3 := num3 + 1;
      num2 := num3 + num2;
    ELSE
      num2 := num2 + 7;
      num2 := num2 + 100;
    END_IF;
  END_ACTION

  ACTION Act7:
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act8:
    num1 := (numIn - num2) / (num3 MOD 4 + 5);
  END_ACTION

  ACTION Act9:
    flag3 := NOT flag3;
    flag1 := (NOT flag1) XOR (NOT Out2);
  END_ACTION

  ACTION Act10:
    num1 := num1 + 3;
    flag3 := NOT (NOT Out6 AND inC);
    IF inA THEN
      num3 := -num1;
    ELSIF NOT (NOT inC AND inC) THEN
      num1 := -num1;
    END_IF;
  END_ACTION

  ACTION Act11:
    num3 := num2 - num1;
  END_ACTION

  ACTION Act12:
    num1 := -num1;
    flag2 := NOT flag2;
  END_ACTION
END_PROGRAM
