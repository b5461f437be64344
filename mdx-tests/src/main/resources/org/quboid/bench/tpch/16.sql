SELECT p_brand, p_type, p_size, count(DISTINCT s_suppkey)
FROM partsupp JOIN part ON p_partkey = ps_partkey JOIN supplier ON s_suppkey = ps_suppkey
WHERE p_brand <> 'Brand#45' AND p_type NOT LIKE 'MEDIUM POLISHED%' AND p_size IN (3, 9, 14, 19, 23, 36, 45, 49)
  AND s_comment NOT LIKE '%Customer%Complaints%' AND s_comment NOT LIKE '%furiously%'
GROUP BY ALL ORDER BY 4 DESC, 1, 2, 3
