(fun m => negb (m VAR_a) && (Z.min x 3 <? 10) || (if b then x <int16 1 else active Run))
