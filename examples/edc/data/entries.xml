<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" ODMVersion="1.3.2" FileType="Transactional" FileOID="EDC-EXAMPLE.1" CreationDateTime="2024-04-01T12:00:00">
  <ClinicalData StudyOID="EDC-EXAMPLE" MetaDataVersionOID="1">
    <SubjectData SubjectKey="001" TransactionType="Insert">
      <StudyEventData StudyEventOID="CYCLE1">
        <FormData FormOID="ENROL">
          <ItemGroupData ItemGroupOID="ENROL">
            <ItemData ItemOID="ENROL.SEX" Value="2"/>
            <ItemData ItemOID="ENROL.COHORT" Value="1"/>
            <ItemData ItemOID="ENROL.HANDEDNESS" Value="left"/>
          </ItemGroupData>
        </FormData>
        <FormData FormOID="VITALS">
          <ItemGroupData ItemGroupOID="VITALS">
            <ItemData ItemOID="VITALS.DATE" Value="04/03/2024"/>
            <ItemData ItemOID="VITALS.WEIGHT" Value="61.5"/>
          </ItemGroupData>
        </FormData>
        <FormData FormOID="INFUSION">
          <ItemGroupData ItemGroupOID="INFUSION">
            <ItemData ItemOID="INFUSION.DATE" Value="04/03/2024"/>
            <ItemData ItemOID="INFUSION.DOSE" Value="0.45"/>
          </ItemGroupData>
        </FormData>
      </StudyEventData>
      <StudyEventData StudyEventOID="LOGS">
        <FormData FormOID="AE">
          <ItemGroupData ItemGroupOID="AE_LOG_LINE" ItemGroupRepeatKey="1">
            <ItemData ItemOID="AE.TERM" Value="Rash"/>
            <ItemData ItemOID="AE.CLASS" Value="Skin"/>
            <ItemData ItemOID="AE.GRADE" Value="1"/>
            <ItemData ItemOID="AE.SERIOUS" Value="0"/>
            <ItemData ItemOID="AE.START" Value="UN MAR 2024"/>
            <ItemData ItemOID="AE.COMMENT" Value="Left arm"/>
          </ItemGroupData>
        </FormData>
      </StudyEventData>
    </SubjectData>
    <SubjectData SubjectKey="001" TransactionType="Update">
      <StudyEventData StudyEventOID="LOGS">
        <FormData FormOID="AE">
          <ItemGroupData ItemGroupOID="AE_LOG_LINE" ItemGroupRepeatKey="1">
            <ItemData ItemOID="AE.GRADE" Value="3"/>
          </ItemGroupData>
        </FormData>
      </StudyEventData>
    </SubjectData>
  </ClinicalData>
</ODM>
