SELECT s_name, p_name, s_acctbal, n_name, p_partkey, p_mfgr, s_address, s_phone, s_comment
FROM partsupp JOIN part ON p_partkey = ps_partkey JOIN supplier ON s_suppkey = ps_suppkey
JOIN nation ON n_nationkey = s_nationkey JOIN region ON r_regionkey = n_regionkey
WHERE r_name = 'EUROPE' AND p_size = 28 AND p_type LIKE '%BRASS'
QUALIFY ps_supplycost = min(ps_supplycost) OVER (PARTITION BY p_partkey)
ORDER BY s_acctbal DESC, n_name, s_name, p_partkey LIMIT 100
