(* A random chart, seed 1200 *)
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
    Out2 : BOOL := TRUE;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Out2(P);
    Act5(P);
    Out7(N);
  END_STEP

  STEP St1:
    Out6(S);
  END_STEP

  STEP St2:
    Act10(N);
    Act9(N);
    Act4(S);
  END_STEP

  STEP St3:
    Act1(R);
    Out6(R);
    Out4(P);
    Act4(S);
  END_STEP

  STEP St4:
    Out3(N);
  END_STEP

  STEP St5:
    Act4(R);
    Act5(P);
    Act3(S);
  END_STEP

  STEP St6:
    Act3(R);
    Out2(P);
    Out6(P);
  END_STEP

  STEP St7:
    Act8(N);
    Out6(R);
  END_STEP

  STEP St8:
    Out5(S);
  END_STEP

  STEP St9:
    Out5(R);
    Act7(N);
  END_STEP

  STEP St10:
    Act6(N);
    Act7(R);
    Out4(P);
    Out3(N);
  END_STEP

  STEP St11:
    Out4(P);
  END_STEP

  STEP St12:
    Act9(N);
    Act10(R);
    Act3(S);
  END_STEP

  STEP St13:
  END_STEP

  STEP St14:
    Act2(P);
    Out3(N);
  END_STEP

  STEP St15:
    Act2(N);
    Act7(N);
    Act5(P);
    Out1(P);
    Act1(S);
  END_STEP

  TRANSITION FROM St2 TO St3
    := St2.T >= T#120ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St0 TO (St1, St2)
    := St0.T > T#250ms;
  END_TRANSITION

  TRANSITION FROM (St1, St3) TO St4
    := inC AND inC;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := NOT inE AND num2 < 10 OR NOT inA AND inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St8 TO St9
    := inA AND numIn < (-5) OR NOT inA AND inE;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St8 TO St8
    := NOT inC AND (num3 MOD 5) > 5;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St4 TO St5
    := inE AND numIn <= numIn OR NOT inE AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St6 TO St10
    := inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St4 TO St7
    := inA AND NOT flag1 OR NOT inE AND inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St10
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St4 TO St8
    := St6.T >= T#600ms OR St4.T > T#600ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := NOT flag2 OR St9.T > T#1200ms;
  END_TRANSITION

  TRANSITION FROM St10 TO (St11, St12)
    := Out7 OR St10.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM (St11, St12) TO St13
    := inA AND St11.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St14 TO St15
    := St14.T >= T#70ms;
  END_TRANSITION

  TRANSITION FROM St15 TO St0
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 0) FROM St0 TO St0
    := inC AND Out3;
  END_TRANSITION

  ACTION Act8:
    num3 := numIn * num3;
    num2 := numIn + num2;
  END_ACTION

  ACTION Act9:
    IF NOT Out6 AND NOT flag2 THEN
      num3 := (num1 / 6) / 6;
      flag2 := NOT flag2;
    END_IF;
  END_ACTION

  ACTION Act5:
    num1 := num1 + (-1);
  END_ACTION

  ACTION Act4:
    flag3 := St11.T <= T#1200ms;
    IF (Out7) XOR (NOT Out4) THEN
      num3 := num2 * 6;
    ELSIF (NOT inB) XOR (NOT Out3) THEN
      num2 := -num1;
    END_IF;
    flag3 := inD;
  END_ACTION

  ACTION Act1:
    IF NOT inB AND NOT flag1 THEN
      IF (St5.T > T#200ms) XOR (NOT inA) THEN
        num1 := num2 - 2;
      ELSE
        num3 := numIn * num3;
        num2 := num2 + 3;
      END_IF;
    ELSIF inE AND inE THEN
      num3 := num3 + 1;
      num3 := num3 + 3;
    END_IF;
  END_ACTION

  ACTION Act6:
    Out5 := num1 > 2;
  END_ACTION

  ACTION Act7:
    num2 := (num3 - 12) + (-3);
    IF numIn <> 6 THEN
      num1 := num2 + num1;
      IF numIn = numIn THEN
        num3 := -num1;
        flag2 := NOT flag2;
      ELSIF inD THEN
        num1 := num2 - (-1);
        num3 := numIn + num1;
      ELSE
        num1 := num1 - 9000;
        flag3 := NOT flag1 AND num3 < 7;
      END_IF;
    ELSIF ((numIn - (-10014)) <> (-4)) XOR (Out4) THEN
      flag1 := ((num2 + num1) > num2) XOR (inA);
    END_IF;
  END_ACTION

  ACTION Act10:
    flag3 := inE;
    IF NOT (St12.T < T#750ms AND num3 > numIn) THEN
      num3 := num3 + 3;
      Out1 := NOT Out1;
    ELSE
      flag1 := num3 <> 8;
    END_IF;
  END_ACTION

  ACTION Act3:
    num2 := num1 + 0;
    flag3 := NOT flag3;
    num2 := num1 MOD 10;
  END_ACTION

  ACTION Act2:
    IF NOT inE THEN
      num3 := num3 + 100;
      flag2 := NOT flag2;
    END_IF;
  END_ACTION
END_PROGRAM
