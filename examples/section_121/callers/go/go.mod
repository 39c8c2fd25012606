module example.org/caller

go 1.21

require catala.local/section121 v0.0.0

replace catala.local/section121 => ../../../../_targets/section_121/go
