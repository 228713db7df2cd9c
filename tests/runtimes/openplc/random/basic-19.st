(* A random chart, seed 1800 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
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
    Out8 : BOOL;
    Out9 : BOOL;
    Out10 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    num1 : INT := 3;
    num2 : INT := -2;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
  END_STEP

  STEP St1:
  END_STEP

  STEP St2:
    Act10(N);
    Out3(P);
    Act14(N);
  END_STEP

  STEP St3:
    Act8(N);
    Act10(N);
  END_STEP

  STEP St4:
    Act4(R);
  END_STEP

  STEP St5:
    Out5(N);
  END_STEP

  STEP St6:
    Act13(P);
    Out5(N);
    Out10(R);
  END_STEP

  STEP St7:
  END_STEP

  STEP St8:
    Act12(N);
  END_STEP

  STEP St9:
    Out9(N);
    Out4(S);
    Act2(N);
  END_STEP

  STEP St10:
    Act2(N);
    Act6(N);
  END_STEP

  STEP St11:
    Act6(N);
    Act3(P);
    Act2(P);
    Out7(P);
  END_STEP

  STEP St12:
    Out7(R);
    Act6(N);
  END_STEP

  STEP St13:
    Act1(P);
    Act11(P);
  END_STEP

  STEP St14:
    Act11(P);
    Act4(P);
  END_STEP

  STEP St15:
    Out4(R);
    Act5(N);
  END_STEP

  STEP St16:
    Act8(N);
    Out8(P);
  END_STEP

  STEP St17:
    Out8(P);
  END_STEP

  STEP St18:
    Act7(N);
  END_STEP

  STEP St19:
    Act9(N);
    Out1(P);
  END_STEP

  STEP St20:
    Out2(S);
    Out6(N);
  END_STEP

  STEP St21:
    Out2(R);
  END_STEP

  STEP St22:
    Act1(P);
    Out10(N);
  END_STEP

  STEP St23:
    Act12(N);
  END_STEP

  TRANSITION FROM St1 TO St2
    := inE AND St1.T >= T#1s200ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := Out10 OR St3.T >= T#150ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inE AND num3 > num2 OR NOT inD AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := NOT flag1 OR St6.T > T#50ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St6
    := inC AND flag2;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St0 TO (St1, St3, St6)
    := inE;
  END_TRANSITION

  TRANSITION FROM (St2, St5, St7) TO St8
    := St2.T > T#1200ms;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := NOT inA AND (numIn + num2) = 0 OR inE AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St9 TO St10
    := St9.T >= T#300ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St9 TO St9
    := NOT inE AND inB;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := inE;
  END_TRANSITION

  TRANSITION FROM St11 TO St11
    := NOT inC AND inD;
  END_TRANSITION

  TRANSITION FROM St10 TO (St11, St13, St14)
    := inA;
  END_TRANSITION

  TRANSITION FROM (St12, St13, St14) TO St15
    := inA OR NOT inA;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := St15.T >= T#500ms;
  END_TRANSITION

  TRANSITION FROM St17 TO (St18, St19)
    := inC AND St17.T > T#400ms;
  END_TRANSITION

  TRANSITION FROM (St18, St19) TO St20
    := inC OR NOT inE;
  END_TRANSITION

  TRANSITION FROM St21 TO St22
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St16 TO St17
    := inA AND inB;
  END_TRANSITION

  TRANSITION FROM St20 TO St23
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St16 TO St21
    := inA AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St22 TO St23
    := inB AND (num2 + (-3)) > (-4) OR inD AND inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St23 TO St0
    := inC AND St23.T >= T#70ms;
  END_TRANSITION

  TRANSITION FROM St0 TO St0
    := inC AND St0.T >= T#1s;
  END_TRANSITION

  ACTION Act13:
    flag2 := (NOT inE) XOR (NOT flag1);
  END_ACTION

  ACTION Act11:
    IF inD THEN
      Out5 := (inE) XOR ((num3 - numIn) = num2);
      num3 := num3 + 2;
    ELSE
      num3 := num3 - 1;
    END_IF;
  END_ACTION

  ACTION Act12:
    flag1 := NOT flag1;
    flag2 := NOT flag2;
    num2 := num3 + 5;
  END_ACTION

  ACTION Act7:
    IF NOT inE THEN
      num2 := (num1 + 1) + (-7406);
    ELSE
      flag1 := inE;
    END_IF;
  END_ACTION

  ACTION Act10:
    IF (inB) XOR (inC) THEN
      num3 := num3 + 1;
    ELSIF inE OR (num1 + num3) >= num2 THEN
      num1 := num1 + 9000;
      num1 := (numIn MOD 11) - (-3);
    END_IF;
    flag2 := numIn > (-19009);
  END_ACTION

  ACTION Act5:
    Out7 := NOT inC;
    flag1 := inD;
  END_ACTION

  ACTION Act3:
    num3 := num3 - num3;
    flag1 := numIn <> num3;
  END_ACTION

  ACTION Act8:
    flag2 := (num3 - numIn) > 7;
  END_ACTION

  ACTION Act6:
    num1 := numIn - 11;
    num1 := num2 MOD 8;
    IF inA THEN
      flag1 := NOT flag1;
      num1 := num1 * 3;
    ELSIF NOT inD AND inB THEN
      flag1 := (NOT flag2) XOR (inD);
    END_IF;
  END_ACTION

  ACTION Act14:
    IF St18.T <= T#333ms THEN
      num2 := (num2 * 8) * 5;
    ELSE
      num1 := num1 - 7;
      flag1 := inD;
    END_IF;
  END_ACTION

  ACTION Act9:
    IF St15.T >= T#200ms THEN
      num3 := num2 + 6;
    END_IF;
    num1 := (num2 + num3) - (numIn + (-14564));
  END_ACTION

  ACTION Act4:
    IF NOT flag2 THEN
      flag1 := inE;
      num1 := (numIn - numIn) / 6;
    ELSE
      flag2 := NOT flag2;
      num2 := num2 + 1;
    END_IF;
    num2 := numIn * 8;
  END_ACTION

  ACTION Act2:
    num3 := num3 - 3;
  END_ACTION

  ACTION Act1:
    IF NOT flag1 AND inA THEN
      num1 := num1 + 1;
    END_IF;
  END_ACTION
END_PROGRAM
