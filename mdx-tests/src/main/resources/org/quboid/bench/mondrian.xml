<?xml version="1.0" encoding="UTF-8"?>
<!-- The cube of the benchmark for Mondrian. Members are named by the keys that Quboid's MDX uses. -->
<Schema name="SSB">
  <Cube name="SSB">
    <Table name="lineorder"/>
    <Dimension name="timeDim" foreignKey="lo_orderdate">
      <Hierarchy name="calendarHier (month)" hasAll="true" primaryKey="d_datekey">
        <Table name="dates"/>
        <Level name="year" column="d_year" nameColumn="year_name" captionColumn="year_caption" type="Integer" uniqueMembers="true"/>
        <Level name="month" column="d_yearmonthnum" nameColumn="month_name" captionColumn="month_caption" type="Integer" uniqueMembers="true"/>
        <Level name="day" column="d_datekey" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
      <Hierarchy name="calendarHier (week)" hasAll="true" primaryKey="d_datekey">
        <Table name="dates"/>
        <Level name="year" column="d_year" nameColumn="year_name" captionColumn="year_caption" type="Integer" uniqueMembers="true"/>
        <Level name="week" column="week_name" uniqueMembers="true"/>
        <Level name="day" column="d_datekey" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="customerDim" foreignKey="lo_custkey">
      <Hierarchy name="custgeoHier" hasAll="true" primaryKey="c_custkey">
        <Table name="customer"/>
        <Level name="region" column="c_region" nameColumn="region_name" captionColumn="c_region" uniqueMembers="true"/>
        <Level name="nation" column="c_nation" nameColumn="nation_name" captionColumn="c_nation" uniqueMembers="true"/>
        <Level name="city" column="c_city" nameColumn="city_name" captionColumn="c_city" uniqueMembers="true"/>
        <Level name="customer" column="c_custkey" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="supplierDim" foreignKey="lo_suppkey">
      <Hierarchy name="suppgeoHier" hasAll="true" primaryKey="s_suppkey">
        <Table name="supplier"/>
        <Level name="region" column="s_region" nameColumn="region_name" captionColumn="s_region" uniqueMembers="true"/>
        <Level name="nation" column="s_nation" nameColumn="nation_name" captionColumn="s_nation" uniqueMembers="true"/>
        <Level name="city" column="s_city" nameColumn="city_name" captionColumn="s_city" uniqueMembers="true"/>
        <Level name="supplier" column="s_suppkey" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="partsDim" foreignKey="lo_partkey">
      <Hierarchy name="partsHier" hasAll="true" primaryKey="p_partkey">
        <Table name="part"/>
        <Level name="manufacturer" column="p_mfgr" nameColumn="manufacturer_name" captionColumn="p_mfgr" uniqueMembers="true"/>
        <Level name="category" column="p_category" nameColumn="category_name" captionColumn="p_category" uniqueMembers="true"/>
        <Level name="brand" column="p_brand1" nameColumn="brand_name" captionColumn="p_brand1" uniqueMembers="true"/>
        <Level name="part" column="p_partkey" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Discount">
      <Hierarchy hasAll="true">
        <Level name="Discount" column="lo_discount" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Quantity">
      <Hierarchy hasAll="true">
        <Level name="Quantity" column="lo_quantity" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="lo_revenue" column="lo_revenue" aggregator="sum"/>
    <Measure name="discounted" aggregator="sum">
      <MeasureExpression><SQL dialect="generic">lo_extendedprice * lo_discount</SQL></MeasureExpression>
    </Measure>
    <Measure name="profit" aggregator="sum">
      <MeasureExpression><SQL dialect="generic">lo_revenue - lo_supplycost</SQL></MeasureExpression>
    </Measure>
  </Cube>
</Schema>
