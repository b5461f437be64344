SELECT o_orderpriority, count(*) FROM orders
WHERE o_orderdate BETWEEN '1993-07-01' AND '1993-09-30'
  AND o_orderkey IN (SELECT l_orderkey FROM lineitem WHERE l_commitdate < l_receiptdate)
GROUP BY ALL ORDER BY 1
